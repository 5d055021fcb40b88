// What the extension and the server say to each other beyond standard LSP. Both sides take it from here.
import type { ConstructionName } from '../../shared/src/explore/constructions';
import type { Table } from '../../shared/src/explore/diagram';
import type { Target as AutomatonTarget } from '../../shared/src/explore/subject';
import type { Step } from '../../shared/src/explore/trace';
import type { Choice } from '../../shared/src/simulate/choices';
import type { Explanation } from '../../shared/src/simulate/explain';
import type { Question } from '../../shared/src/simulate/machine';

export type { AutomatonTarget, Choice, Question, Step, Table };

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** What a client may pass as `initializationOptions`. */
export interface ClientOptions {
  /** The `lexwright` settings, for a client that is not asked for them. */
  settings?: unknown;
  /** Whether the client has the commands in `CLIENT_COMMANDS`, so that hovers and lenses can link to them. */
  hasCommands?: boolean;
}

export const CLIENT_COMMANDS = {
  showAutomaton: 'lexwright.showAutomaton',
  showReferences: 'lexwright.showReferences',
  changeLanguage: 'workbench.action.editor.changeLanguageMode',
} as const;

/** The `data` of a completion item. */
export interface CompletionData {
  /** Tab may take the item although it is not selected. */
  completedByTab: true;
}

/** Diagnostics that any text has while its author is still on the way to the closing line. */
export const UNFINISHED_CODES: readonly string[] = [
  'unclosed-action',
  'unclosed-block',
  'unclosed-scope',
  'missing-separator',
];

/** For `workspace/executeCommand`. Its arguments are the spec's URI and, optionally, the URI to write to. */
export const GENERATE_COMMAND = 'lexwright.generate';

export interface GenerateResult {
  /** The URIs of the files written: the scanner, then its header. */
  written: string[];
  /** Why nothing was written. */
  problem?: string;
}

interface SampleParams {
  uri: string;
  sample: string;
  /** The file that the sample comes from. If that is not UTF-8, its own bytes are scanned. */
  sampleUri?: string;
}

export interface PreviewParams extends SampleParams {
  condition?: string;
  choices?: Choice[];
}

export interface PreviewRule {
  /** 0 for an `<<EOF>>` rule. */
  number: number;
  pattern: string;
  line: number;
  range: Range;
  /** From its conditions to the end of its action. */
  extent: Range;
  hits: number;
}

export interface Preview {
  /** Names this result in `lexwright/explainToken`. */
  id: number;
  rules: PreviewRule[];
  conditions: string[];
  /** What actions do, in a few words each. */
  actions: string[];
  /** As `TokenPacker` writes them. */
  tokens: string;
  /** The text of tokens that hold only part of a character, by their index. */
  partialTexts: Record<number, string>;
  notes: string[];
}

export interface PreviewResult {
  /** From the last text without errors, if `error` is present. Missing if there has been none. */
  preview?: Preview;
  error?: { message: string; range: Range };
  /** The request's choices with their `ruleKey`, to keep in their place. Present if any has gained one. */
  keyedChoices?: Choice[];
}

export interface TokenExplanation extends Omit<Explanation, 'lookedAt' | 'backedUp' | 'trailingContext'> {
  /** With `rule`, `ruleKey` and `offset`, these make a `Choice`. */
  questions: Question[];
  rule: number;
  /** Missing for the default rule, which asks nothing. */
  ruleKey?: string;
  offset: number;
  /** The UTF-16 offset up to which the scanner looked. */
  lookedTo: number;
}

export interface AutomatonParams {
  uri: string;
  /** A position stands for what is written there. */
  target: AutomatonTarget | Position;
  construction: ConstructionName;
  /** In a graph too large to draw, the state to draw around: by name, or by number. */
  focus?: string;
  focusState?: number;
  input?: string;
}

export interface Drawing {
  dot: string;
  /** The names of the states in view, by number. State n has the id `state-n` in the DOT. */
  names: Record<number, string>;
  /** Present if only the neighbourhood of this state is drawn. */
  focus?: string;
  /** Present if only a part of the map is drawn: every start condition, each of which can be the `focus`. */
  conditions?: string[];
  transitions: Table;
  working: Table[];
  /** Each byte of the input, as text. */
  input: string[];
  steps: Step[];
}

export interface AutomatonView {
  target: AutomatonTarget;
  targets: { target: AutomatonTarget; label: string }[];
  message: string;
  /** Null for an automaton that is past the limit. */
  counts?: Partial<Record<ConstructionName, number | null>>;
  drawing?: Drawing;
}

/** A scanner that runs by itself. `source` and `input` are bytes, in base64. */
export type Program = { source: string; input: string; added: string[] } | { problem: string };

export interface Requests {
  /** Comments lines out or in. `edits` is missing for plain C, which is left to the editor. */
  'lexwright/toggleComment': [{ uri: string; selections: Range[] }, { edits?: { range: Range; newText: string }[] }];
  'lexwright/automaton': [AutomatonParams, AutomatonView];
  'lexwright/program': [SampleParams, Program];
  'lexwright/preview': [PreviewParams, PreviewResult];
  'lexwright/explainToken': [{ uri: string; preview: number; token: number }, TokenExplanation | null];
  /** Text to append to the sample, to hit rules that it misses. */
  'lexwright/coverRules': [PreviewParams, { text: string }];
  /** A sample file's text as the scanner is to see it. `text` is what the editor holds. */
  'lexwright/readSample': [{ uri: string; text: string }, { text: string; changes: string[] }];
}

export type Method = keyof Requests;
export type ParamsOf<Name extends Method> = Requests[Name][0];
export type ResultOf<Name extends Method> = Requests[Name][1];
