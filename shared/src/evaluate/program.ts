// A spec's C, ready to run. The file's declarations are read at once; each action and function is compiled at its first use.
import { cached, lazy, oncePer, pushTo } from '../base/collections';
import { span, type Span } from '../base/span';
import { abbreviate } from '../base/wording';
import { Directives } from '../c/directives';
import { parseConditional } from '../c/expressions';
import { ExpansionTooLarge, Macros } from '../c/macros';
import { Reader } from '../c/reader';
import { parseFileScope, parseStatementList } from '../c/statements';
import { joinTokens, madeToken, type Token } from '../c/tokens';
import { tokensOf, type Expression, type FunctionDefinition, type Source, type Statement } from '../c/tree';
import { INT, STANDARD_TYPES } from '../c/types';
import { EFFECT_NAMES } from '../model/effects';
import { isCpp, isCppHeader } from '../model/language';
import type { SourceFile } from '../model/neighbours';
import { MACRO_OPTIONS } from '../model/option-table';
import type { Spec } from '../model/spec';
import { conditionChangers } from '../model/neighbour-changes';
import { spell } from '../syntax/c-statements';
import { isChanged, textAt, tokenizeC, type CToken } from '../syntax/c-tokens';
import type { ActionNode, CodeNode } from '../syntax/tree';
import type { Site } from './branching';
import { compileExpression } from './expressions';
import { Headers } from './headers';
import { PrintOnly } from './print-only';
import { ALARMING } from './returns';
import { EXTRA_TYPE_NAME, TERMINATION_NAME } from './scanner-names';
import { Scope, type Program, type Routine } from './scope';
import { compileStatement, declaration, sequence, type Step } from './statements';
import { numberOf } from './values';
import { compileDeclaration } from './variables';

const PREFIXED =
  'text leng lineno in out lex parse wrap restart lval lloc lex_init lex_init_extra lex_destroy get_extra set_extra get_text set_in location get_location'.split(
    ' ',
  );
const DEFAULT_MACROS = [
  `yyterminate() return ${TERMINATION_NAME}`,
  'YY_USER_ACTION',
  'YY_USER_INIT',
  'YY_BREAK break;',
];
const SCANNER_MACROS = [
  'FLEX_SCANNER',
  'YY_FLEX_MAJOR_VERSION 2',
  'YY_FLEX_MINOR_VERSION 6',
  'YY_FLEX_SUBMINOR_VERSION 4',
  '__STDC__ 1',
];

const LOCATION_MEMBERS = ['first_line', 'first_column', 'last_line', 'last_column'];
const LOCATION_TYPE = `typedef struct YYLOCATION { int ${LOCATION_MEMBERS.join()}; } YYLOCATION;`;

export const programOf = oncePer((spec: Spec): SpecProgram => new SpecProgram(spec, spec.neighbours.headers));

/** Much quicker to make in a large project. What the other headers declare is then unknown. */
export function programWithHeaders(spec: Spec, headers: readonly SourceFile[]): SpecProgram {
  return headers.length === spec.neighbours.headers.length ? programOf(spec) : new SpecProgram(spec, headers);
}

export type { SpecProgram };

class SpecProgram implements Program {
  readonly isCpp: boolean;
  readonly typeNames = new Set(STANDARD_TYPES.keys());
  readonly functions = new Map<string, FunctionDefinition[]>();
  readonly memberDefaults: Program['memberDefaults'] = new Map();
  readonly fileScope: Scope = new Scope(this);
  /** The code at the top of yylex(), which runs on each call. */
  readonly prologue: Step;
  readonly prologueAffectsScanning: boolean;
  readonly takenAsUndefined: ReadonlySet<string>;
  private readonly macros = new Macros();
  /** The tokens of each action that the preprocessor keeps. */
  private readonly actionTokens = new Map<ActionNode, Token[]>();
  private readonly steps = new Map<ActionNode | string, Step>();
  private readonly yylex: Routine = { localCount: 0, isAction: true, result: INT };
  private readonly yylexScope = this.fileScope.inner(this.yylex);
  private readonly printOnly = new PrintOnly(this);
  private readonly scanningRoots = lazy(() => [
    ...EFFECT_NAMES.filter((name) => name !== 'ECHO'),
    ...conditionChangers(this.spec),
    'exit',
    'abort',
  ]);
  private staticCount = 0;

  constructor(
    readonly spec: Spec,
    headerFiles: readonly SourceFile[],
  ) {
    const code = spec.code();
    this.isCpp = isCpp(spec) || headerFiles.some(isCppHeader);
    const headers = new Headers(headerFiles, this.isCpp);
    const directives = new Directives(this.macros, {
      headerFor: (directive) => headers.tokensFor(directive),
      valueOf: (tokens) => this.valueOfTest(tokens),
      affectsScanning: (tokens) =>
        this.mentionsAny(tokens, this.scanningNames()) || tokens.some(({ text }) => text === 'return'),
    });
    this.takenAsUndefined = directives.takenAsUndefined;
    const kept = (owner: ActionNode | CodeNode, isInFunction: boolean): Token[] =>
      directives.apply(joinTokens(code.tokensOf(owner)), isInFunction);
    const at = (...places: CodeNode['place'][]): CodeNode[] =>
      spec.tree.code.filter(({ place }) => places.includes(place));
    const rulesStart = spec.tree.separators.at(0)?.start ?? spec.text.length;

    this.defineScannerMacros();
    const fileTokens = at('top', 'declarations').flatMap((node) => kept(node, false));
    this.defineDefaults(rulesStart);
    this.defineClashingConditions(fileTokens, rulesStart);
    const prologueTokens = at('prologue').flatMap((node) => kept(node, true));
    const betweenTokens: Token[] = [];
    for (const owner of [...at('between-rules'), ...spec.tree.rules.map(({ action }) => action)].sort(
      (a, b) => a.start - b.start,
    )) {
      if ('place' in owner) betweenTokens.push(...kept(owner, true));
      else this.actionTokens.set(owner, kept(owner, true));
    }
    const extraType = this.tokensOfText(`typedef YY_EXTRA_TYPE ${EXTRA_TYPE_NAME};`, rulesStart);
    const location = this.tokensOfText(spec.options.isOn('locations') ? LOCATION_TYPE : '', 0);
    this.declareFile([...location, ...fileTokens, ...extraType, ...at('user').flatMap((node) => kept(node, false))]);
    this.prologue = this.compileInYylex(prologueTokens);
    this.prologueAffectsScanning = this.mentionsAny(prologueTokens, this.scanningNames());
    // Code between rules never runs, but its declarations count.
    this.compileInYylex(betweenTokens);
  }

  /** With the hooks around it. Without `action`, that of the default rule. */
  stepOf(action: ActionNode | undefined, isAtEof: boolean): Step {
    const { text, tree, options } = this.spec;
    const where: Span = action ?? tree.separators.at(1) ?? span(text.length, text.length);
    return cached(this.steps, isAtEof ? `EOF ${where.start}` : (action ?? 'default'), () => {
      const fallback = options.isOff('default') ? '' : 'ECHO;';
      const own = (action && this.actionTokens.get(action)) ?? this.tokensOfText(fallback, where.start);
      const before = isAtEof ? [] : [madeToken('YY_USER_ACTION', span(where.start, where.start))];
      return this.compile([...before, ...own, madeToken('YY_BREAK', span(where.end, where.end))]);
    });
  }

  /** Some statements by themselves. The variables around them count as those of another file. */
  stepOfStatements(tokens: readonly CToken[]): Step {
    return this.compile(joinTokens(tokens));
  }

  /** What runs before the first token. */
  get userInit(): Step {
    return cached(this.steps, 'init', () =>
      this.compile(this.tokensOfText('YY_USER_INIT;', this.spec.tree.separators.at(0)?.start ?? 0)),
    );
  }

  /** Copies yylocation to the parser's location. */
  get tellParser(): Step {
    const text = LOCATION_MEMBERS.map((member) => `yylloc->${member} = yylocation.${member};`).join(' ');
    return cached(this.steps, 'tell', () => this.compile(this.tokensOfText(text, this.spec.text.length)));
  }

  /** Calls the spec's own yywrap(). */
  get wrapUp(): Step | undefined {
    if (!this.functions.has('yywrap') || this.spec.options.isOff('yywrap')) return undefined;
    return cached(this.steps, 'wrap', () => this.compile(this.tokensOfText('yywrap();', this.spec.text.length)));
  }

  /** The action that has this label, since all are in one function. */
  stepWithLabel(label: unknown): Step | undefined {
    for (const [action, tokens] of this.actionTokens) {
      const step = tokens.some(({ text }, index) => text === label && textAt(tokens, index + 1) === ':')
        ? this.stepOf(action, false)
        : undefined;
      if (step?.labels.includes(label as string)) return step;
    }
    return this.prologue.labels.includes(label as string) ? this.prologue : undefined;
  }

  newStaticSlot(): number {
    return this.staticCount++;
  }

  constantOf(expression: Expression, scope: Scope): number | undefined {
    const { constant } = compileExpression(expression, scope);
    return constant === undefined ? undefined : numberOf(constant);
  }

  /** As it is written, or, inside a macro, as it has been expanded. */
  textOf(source: Source): string {
    const tokens = tokensOf(source);
    const [first, last] = [tokens.at(0), tokens.at(-1)];
    if (!first || !last) return '';
    const neighbours = [source.tokens[source.from - 1], source.tokens[source.to]] as (Token | undefined)[];
    const isInsideMacro =
      (neighbours[0]?.end ?? 0) > first.start ||
      (neighbours[1]?.start ?? Infinity) < last.end ||
      last.end <= first.start;
    if (tokens.length === 1 && neighbours[0]?.text.startsWith('__lexwright')) return JSON.parse(first.text) as string;
    if (!isInsideMacro)
      return abbreviate(spell(tokenizeC(this.spec.text, span(first.start, Math.min(last.end, first.start + 400)))));
    return abbreviate(
      tokens
        .slice(0, 60)
        .map(({ text, name }) => name ?? text)
        .join(' ')
        .replace(/ ?([.[(]|->) ?| ([\]),])|(!) /g, '$1$2$3'),
    );
  }

  siteOf(test: Source, ways: (Source | undefined)[], isLoop: boolean = false): Site {
    const choice = (): boolean | undefined => {
      const [then, otherwise] = [0, 1].map((index) => (ways[index] ? tokensOf(ways[index]) : []));
      const scans = (tokens: readonly Token[]): boolean =>
        this.mentionsAny(tokens, this.spec.code().namesLeadingTo(this.scanCalls));
      const leaves = (tokens: readonly Token[]): boolean =>
        this.mentionsAny(tokens, this.scanningNames()) ||
        tokens.some(({ text }) => /^(?:return|break|continue|goto)$/.test(text));
      if (scans(then) || scans(otherwise)) return scans(then);
      if (!leaves(then) && !leaves(otherwise)) return undefined;
      return !isLoop && (leaves(then) ? false : !then.some(({ text }) => ALARMING.test(text)));
    };
    return { text: lazy(() => this.textOf(test)), choiceOutsideActions: lazy(choice) };
  }

  affectsScanning(source: Source): boolean {
    // In C++, `Type input(x);` declares a variable.
    const tokens = tokensOf(source).filter(
      ({ text }, index, all) => !(text === 'input' && index === 1 && all[0].kind === 'name'),
    );
    return (
      this.mentionsAny(tokens, this.scanningNames()) ||
      tokens.some(({ text }, index) => text === 'return' && index > 0 && this.prologueAffectsScanning)
    );
  }

  isNeverChanged(name: string): boolean {
    return this.spec
      .code()
      .mentions(name)
      .every(({ passage: { tokens }, index }) => !isChanged(tokens, index) || tokens[index - 1]?.kind === 'name');
  }

  get scanCalls(): string[] {
    const prefix = this.spec.options.value('prefix') ?? 'yy';
    return ['yylex', 'yyparse', `${prefix}lex`, `${prefix}parse`];
  }

  scanningNames(): ReadonlySet<string> {
    return this.spec.code().namesLeadingTo(this.scanningRoots());
  }

  private mentionsAny(tokens: readonly Token[], names: ReadonlySet<string>): boolean {
    return tokens.some(({ text }) => names.has(text));
  }

  private tokensOfText(text: string, offset: number): Token[] {
    return joinTokens(tokenizeC(text, span(0, text.length))).map((token) => ({
      ...madeToken(token.text, span(offset, offset)),
      kind: token.kind,
    }));
  }

  private define(text: string, offset: number): void {
    this.macros.define(joinTokens(tokenizeC(text, span(0, text.length))), offset);
  }

  private defineScannerMacros(): void {
    const prefix = this.spec.options.value('prefix') ?? 'yy';
    for (const text of SCANNER_MACROS) this.define(text, -1);
    if (prefix !== 'yy') for (const name of PREFIXED) this.define(`${prefix}${name} yy${name}`, -1);
    if (this.isCpp) this.define('__cplusplus 201703', -1);
    else this.macros.undefine('__cplusplus', -1);
  }

  /** What the first section has not defined otherwise. */
  private defineDefaults(offset: number): void {
    const { options } = this.spec;
    for (const [option, macro] of MACRO_OPTIONS) {
      const where = options.spanOf(option);
      const body = this.spec
        .code()
        .routines.get(macro)
        ?.find(({ name }) => name.start === where?.start)?.body;
      const text = body ? spell(body) : options.value(option);
      if (text !== undefined) this.define(`${macro}${macro === 'yyterminate' ? '()' : ''} ${text}`, offset);
    }
    for (const macro of [...DEFAULT_MACROS, `YY_EXTRA_TYPE ${options.value('extra-type') ?? 'void *'}`])
      if (!this.macros.isDefined(/\w+/.exec(macro)?.[0] ?? '', offset)) this.define(macro, offset);
  }

  /** A start condition is a macro, so from the rules on it hides a token of the same name. */
  private defineClashingConditions(above: readonly Token[], offset: number): void {
    const names = new Set(above.map(({ text }) => text));
    for (const { name, index } of this.spec.conditions.all)
      if (names.has(name) || this.macros.isDefined(name, offset)) this.define(`${name} ${index}`, offset);
  }

  private valueOfTest(tokens: readonly Token[]): number | undefined {
    const reader = new Reader(tokens, new Set());
    const test = reader.attempt(() => parseConditional(reader));
    return test && this.constantOf(test, this.fileScope);
  }

  /** A piece whose macros grow past all bounds stays as it is, and its macros then count as unknown functions. */
  private expanded(tokens: readonly Token[]): readonly Token[] {
    try {
      return this.macros.expand(tokens);
    } catch (error) {
      if (error instanceof ExpansionTooLarge) return tokens;
      throw error;
    }
  }

  private declareFile(tokens: readonly Token[]): void {
    for (const item of parseFileScope(new Reader(this.expanded(tokens), this.typeNames))) {
      if (item.kind === 'function') pushTo(this.functions, item.name, item);
      else compileDeclaration(item, this.fileScope);
    }
  }

  private statementsOf(tokens: readonly Token[]): Statement[] {
    return parseStatementList(new Reader(this.expanded(tokens), this.typeNames));
  }

  /** Its variables are there for every action. */
  private compileInYylex(tokens: readonly Token[]): Step {
    const scope = this.yylexScope;
    return sequence(
      this.statementsOf(tokens).map((each) =>
        each.kind === 'declaration'
          ? declaration(compileDeclaration(each, scope, true))
          : compileStatement(each, scope),
      ),
    );
  }

  private compile(tokens: readonly Token[]): Step {
    const scope = this.yylexScope.inner({ ...this.yylex });
    const statements = this.statementsOf(tokens);
    const steps = statements.map((each) => compileStatement(each, scope));
    return {
      ...sequence(steps),
      onlyPrints: steps.every((step, index) => step.isFixed === true || this.printOnly.holdsFor(statements[index])),
    };
  }
}
