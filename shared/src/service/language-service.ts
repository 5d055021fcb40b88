// One version of one spec, and every question that can be asked of it. Answers are plain data with UTF-16 offsets,
// so they can cross a thread or a wire, and nothing outside the core depends on how it works. Each stage of the work
// is done when a question first needs it: names need only the parse, and the rest needs the automaton.
import { Analysis } from '../analysis';
import { lazy } from '../base/collections';
import { DEFAULT_MAX_DFA_STATES } from '../base/limits';
import { type Edit, type Span, span } from '../base/span';
import { abbreviate } from '../base/wording';
import { withLevels, type Levels } from '../checks/levels';
import { whatElseItIs } from '../checks/not-lex';
import { cViewOf, type CView } from '../codegen/c-view';
import type { GenerateOptions } from '../codegen/write-scanner';
import type { Refusal } from '../codegen/refusals';
import { parserParts, type ParserParts } from '../codegen/parser-header';
import { standaloneParts, type StandaloneParts } from '../codegen/standalone';
import { cNameAt } from '../editor/c-names';
import type { CodeName } from '../editor/code-name';
import { tokenNameAt } from '../editor/token-names';
import type { FileSpan, Neighbours } from '../model/neighbours';
import { complete, type CompletionOptions, type Completions } from '../editor/completion';
import { indentAfter } from '../editor/indentation';
import { toggleLineComments } from '../editor/line-comments';
import type { Hover } from '../editor/markup';
import { allOccurrences, declarationsWithUses, declaredNames, type Declaration } from '../editor/names';
import { outlineOf, type OutlineSymbol } from '../editor/outline';
import { foldsOf, selectionsAt, type Fold } from '../editor/structure';
import { wordHover } from '../editor/word-hover';
import type { ConstructionName } from '../explore/constructions';
import type { AutomatonTarget } from '../explore/subject';
import { fixAll, type Boldness } from '../fix-all';
import { handlesCarriageReturn } from '../model/line-ends';
import type { OptionSetting } from '../model/options';
import { patternText, type Spec } from '../model/spec';
import { type Occurrence, occurrenceAt, occurrencesOf } from '../model/symbols';
import type { ObservedRun } from '../observe/observed';
import { formatSpec } from '../rewrite/format';
import { rename, whyFixed } from '../rewrite/rename';
import { type Choice, keyChoices } from '../simulate/choices';
import { statistics, type Statistics } from '../statistics';
import { automatonView, type AutomatonQuery, type AutomatonView } from './automaton-view';
import { type Refactoring, extractions, inlinings, quickFixes, rewritings, type QuickFix } from './code-actions';
import { toDiagnostic, type Diagnostic } from './diagnostics';
import { dotOf, type DotResult } from './dot';
import { outputOptions, scannerFiles, type OutputOptions, type ScannerFiles } from './generation';
import { automatonHover } from './hover';
import type { HoverStyle } from './hover-patterns';
import { observedExplanation, observedPreview, readRun, type ObservedPreview } from './observed-preview';
import {
  type SampleQuery,
  explanationOf,
  previewOf,
  scanSample,
  textForMissedRules,
  type SamplePreview,
  type ScannedSample,
  type TokenExplanation,
} from './preview';
import { scan, type ScanEnd, type ScanOptions, type ScannedToken } from './scan';
import { backUpReport } from './scanner-reports';
import { stateCountHints, type StateCountHint } from './state-counts';
import { tracedTokens, type TracedTokens } from './traced-tokens';

/** Everything that an answer can depend on, besides the spec's text. The core reads no file, so the host hands it all in. */
export interface Surroundings {
  /** Options that the build passes on the command line. */
  options?: readonly OptionSetting[];
  /** The severities that the user has chosen. */
  levels?: Levels;
  maxDfaStates?: number;
  neighbours?: Neighbours;
}

export interface Hosting {
  /** Called often during long work. It cancels the work by throwing. */
  checkpoint?: () => void;
  /** The service for an earlier text. Its automaton is used again if the patterns are the same. */
  previous?: LanguageService;
}

export interface Refused {
  refusal: string;
}

export class LanguageService {
  private readonly analysis: Analysis;
  private readonly levels: Levels;
  private readonly isForeign = lazy(() => whatElseItIs(this.spec) !== undefined);
  private latestSample: ScannedSample | undefined;
  private latestRun: ObservedRun | undefined;

  constructor(
    readonly text: string,
    { options, neighbours, levels = {}, maxDfaStates = DEFAULT_MAX_DFA_STATES }: Surroundings = {},
    { checkpoint = (): void => undefined, previous }: Hosting = {},
  ) {
    this.levels = levels;
    this.analysis = new Analysis(text, {
      options,
      neighbours,
      budget: { maxStates: maxDfaStates, checkpoint },
      previous: previous?.analysis,
    });
  }

  private get spec(): Spec {
    return this.analysis.spec;
  }

  // Questions that need no automaton

  /** A file in another language gets no edit of any kind. */
  isLex(): boolean {
    return !this.isForeign();
  }

  usesUnicode(): boolean {
    return this.spec.usesUnicode;
  }

  conditionNames(): string[] {
    return this.spec.conditions.all.map(({ name }) => name);
  }

  /** Whether a pattern names the carriage return, and so wants to see the line ends of its input as they are. */
  handlesCarriageReturn(): boolean {
    return handlesCarriageReturn(this.spec.tree);
  }

  completions(offset: number, options?: CompletionOptions): Completions {
    return this.isLex() ? complete(this.spec, offset, options) : { span: span(offset, offset), suggestions: [] };
  }

  wordHover(offset: number, { isMarkdown }: HoverStyle): Hover | undefined {
    const word = wordHover(this.spec, offset, isMarkdown);
    const name = word ? undefined : this.codeNameAt(offset);
    return name ? { span: name.span, text: name.hover(isMarkdown) } : word;
  }

  /** Where the name at the offset is defined, in the spec or in a neighbour. */
  definitionsAt(offset: number): FileSpan[] {
    return (
      this.codeNameAt(offset)?.definitions ?? this.occurrencesAt(offset).filter(({ role }) => role === 'declaration')
    );
  }

  referencesAt(offset: number, withDefinitions: boolean): FileSpan[] {
    const name = this.codeNameAt(offset);
    if (name) return [...(withDefinitions ? name.definitions : []), ...name.references()];
    return this.occurrencesAt(offset).filter(({ role }) => withDefinitions || role !== 'declaration');
  }

  /** A start condition is a name of lex, also where C uses it. */
  private codeNameAt(offset: number): CodeName | undefined {
    if (occurrenceAt(this.spec, offset) || !this.isLex()) return undefined;
    return tokenNameAt(this.spec, offset) ?? cNameAt(this.spec, offset);
  }

  /** Of the definition or start condition at the offset. */
  occurrencesAt(offset: number): Occurrence[] {
    const symbol = occurrenceAt(this.spec, offset);
    return symbol ? occurrencesOf(this.spec, symbol) : [];
  }

  allOccurrences(): Occurrence[] {
    return allOccurrences(this.spec);
  }

  declaredNames(): Occurrence[] {
    return declaredNames(this.spec);
  }

  declarationsWithUses(): Declaration[] {
    return declarationsWithUses(this.spec);
  }

  outline(): OutlineSymbol[] {
    return outlineOf(this.spec);
  }

  folds(): Fold[] {
    return foldsOf(this.spec.tree);
  }

  selectionsAt(offset: number): Span[] {
    return selectionsAt(this.spec.tree, offset);
  }

  renamableAt(offset: number): Occurrence | Refused | undefined {
    if (!this.isLex()) return { refusal: 'This file is not a lex spec.' };
    const symbol = occurrenceAt(this.spec, offset);
    const refusal = symbol && whyFixed(symbol);
    return refusal === undefined ? symbol : { refusal };
  }

  rename(offset: number, name: string): Edit[] | Refused | undefined {
    const symbol = this.renamableAt(offset);
    if (!symbol || 'refusal' in symbol) return symbol;
    const result = rename(this.spec, symbol, name);
    return typeof result === 'string' ? { refusal: result } : result;
  }

  /** Of the whole spec, or of the lines that a selection touches. */
  format(tabSize: number, selection?: Span): Edit[] {
    return this.isLex() ? formatSpec(this.spec, tabSize, selection) : [];
  }

  /** After one of `INDENTATION_TRIGGERS` was typed. `step` is one level of indentation. */
  indentAfter(offset: number, typed: string, step: string): Edit[] {
    return this.isLex() ? indentAfter(this.spec.tree, offset, typed, step) : [];
  }

  /** Returns nothing for plain C, which an editor can comment out by itself. */
  toggleLineComments(selections: readonly Span[]): Edit[] | undefined {
    return this.isLex() ? toggleLineComments(this.spec.tree, selections) : [];
  }

  extractions(selection: Span): Refactoring[] {
    return this.isLex() ? extractions(this.spec, selection) : [];
  }

  inlinings(offset: number): Refactoring[] {
    return this.isLex() ? inlinings(this.spec, offset) : [];
  }

  rewritings(offset: number): Refactoring[] {
    return this.isLex() ? rewritings(this.analysis, offset) : [];
  }

  outputOptions(): OutputOptions {
    return outputOptions(this.spec);
  }

  /** What it takes to make the header of the spec's grammar, if the spec includes one. */
  parserParts(): ParserParts | undefined {
    return parserParts(this.spec);
  }

  /** C to append to the scanner so that it runs by itself, and how to build and start it. */
  standaloneParts(): StandaloneParts {
    return standaloneParts(this.spec);
  }

  /** The spec's C as one file for a compiler to read, with the way back to the spec. */
  cView(): CView {
    return cViewOf(this.spec);
  }

  // Questions that build the automaton

  diagnostics(): Diagnostic[] {
    return withLevels(this.analysis.findings, this.levels).map(toDiagnostic);
  }

  /** What keeps a scanner from being generated, whatever severities the user has chosen. */
  errors(): Diagnostic[] {
    return this.analysis.errors.map(toDiagnostic);
  }

  /** The errors that also rule out scanning and drawing. */
  errorsInRules(): Diagnostic[] {
    return this.analysis.errorsInRules.map(toDiagnostic);
  }

  quickFixes(selection: Span): QuickFix[] {
    return quickFixes(this.analysis, withLevels(this.analysis.findings, this.levels), selection);
  }

  fixAll(boldest: Boldness = 'safe'): { text: string; applied: number; isComplete: boolean } {
    const { analysis, applied, isComplete } = fixAll(this.analysis, this.levels, boldest);
    return { text: analysis.spec.text, applied, isComplete };
  }

  hover(offset: number, style: HoverStyle): Hover | undefined {
    return this.wordHover(offset, style) ?? automatonHover({ analysis: this.analysis, style }, offset);
  }

  stateCountHints(within: Span): StateCountHint[] {
    return stateCountHints(this.analysis, within);
  }

  statistics(): Statistics {
    return statistics(this.analysis);
  }

  /** Each rule's pattern, cut short, in the order of their numbers. */
  rulePatterns(): string[] {
    return this.spec.rules.map((rule) => abbreviate(patternText(this.spec, rule)));
  }

  automatonView(query: AutomatonQuery): AutomatonView {
    return automatonView(this.analysis, query);
  }

  dot(target: AutomatonTarget, construction: ConstructionName, around?: string): DotResult {
    return dotOf(this.analysis, target, construction, around);
  }

  /** This and `scan` need a spec without `errorsInRules`. */
  preview(query: SampleQuery): SamplePreview {
    this.latestSample = scanSample(this.analysis, query);
    return previewOf(this.analysis, this.latestSample);
  }

  /** A token of the latest preview, by its index. */
  explainToken(index: number): TokenExplanation | undefined {
    return this.latestSample && explanationOf(this.analysis, this.latestSample, index);
  }

  /** The choices, with keys for those that have only a rule's number. Nothing if no key can be added. */
  keyChoices(choices: readonly Choice[]): Choice[] | undefined {
    return keyChoices(this.spec, choices);
  }

  /** Text to append to the sample, to hit rules that it misses. */
  textForMissedRules(query: SampleQuery): string {
    return textForMissedRules(this.analysis, query);
  }

  scan(input: Uint8Array, options: ScanOptions, take: (token: ScannedToken) => void): ScanEnd {
    return scan(this.analysis, input, options, take);
  }

  /** A real run, from what a scanner generated with `recording` wrote, or from the trace of one built with -d. */
  observe(kind: ObservedRun['kind'], log: Uint8Array, query: SampleQuery): ObservedPreview | { problem: string } {
    const run = readRun(this.analysis, kind, log, query.sample);
    if ('problem' in run) return run;
    this.latestRun = run;
    return observedPreview(this.analysis, run, query, (simulated) => this.preview(simulated));
  }

  /** A token of the latest observed run, by its index. */
  explainObserved(index: number): TokenExplanation | undefined {
    return this.latestRun && observedExplanation(this.analysis, this.latestRun, index);
  }

  tracedTokens(
    trace: Uint8Array,
    options: { input?: Uint8Array; explains?: boolean },
  ): TracedTokens | { problem: string } {
    return tracedTokens(this.analysis, trace, options);
  }

  /** It needs a spec without `errors`. */
  generate(options: GenerateOptions): ScannerFiles | { refusal: Refusal } {
    return scannerFiles(this.analysis, options);
  }

  backUpReport(): string {
    return backUpReport(this.analysis);
  }
}
