// What the extension and the server say to each other beyond standard LSP. Both sides take it from here.

import type {
  AutomatonQuery,
  AutomatonTarget,
  AutomatonView,
  Choice,
  Drawing,
  Example,
  Observation,
  PreviewedRule,
  Question,
  SamplePreview,
  Step,
  Table,
  TokenExplanation,
} from '../../shared/src/service';

export type {
  AutomatonTarget,
  AutomatonView,
  Choice,
  Drawing,
  Example,
  Observation,
  Question,
  Step,
  Table,
  TokenExplanation,
};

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
  /** Whether the client has the commands in `CLIENT_COMMANDS`, so that hovers, lenses and fixes can link to them. */
  hasCommands?: boolean;
  /** If false, no program is run until the notification `TRUST_GRANTED`, whatever the settings say. */
  isTrusted?: boolean;
  /** The folder in which VS Code's clangd extension keeps what it downloads. */
  clangdStorage?: string;
}

export const TRUST_GRANTED = 'lexwright/trustGranted';

export const CLIENT_COMMANDS = {
  showAutomaton: 'lexwright.showAutomaton',
  showReferences: 'lexwright.showReferences',
  /** Its arguments are the spec's URI and an `Example`. */
  showExample: 'lexwright.showExample',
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

/** Writes FlexLexer.h beside the spec. It has the arguments and the result of `GENERATE_COMMAND`. */
export const WRITE_HEADER_COMMAND = 'lexwright.writeHeader';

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
  /** Whether the sample stands for bytes, as an `Example` does, and so is not put into the spec's encoding. */
  isExact?: boolean;
}

export interface PreviewParams extends SampleParams {
  condition?: string;
  choices?: Choice[];
}

export interface PreviewRule extends Omit<PreviewedRule, 'span' | 'extent'> {
  range: Range;
  extent: Range;
}

export interface Preview extends Omit<SamplePreview, 'rules' | 'tokens'> {
  /** Names this result in `lexwright/explainToken`. */
  id: number;
  rules: PreviewRule[];
  /** As `TokenPacker` writes them. */
  tokens: string;
}

export interface PreviewResult {
  /** From the last text without errors, if `error` is present. Missing if there has been none. */
  preview?: Preview;
  error?: { message: string; range: Range };
  /** The request's choices with their `ruleKey`, to keep in their place. Present if any has gained one. */
  keyedChoices?: Choice[];
}

export interface AutomatonParams extends Omit<AutomatonQuery, 'target'> {
  uri: string;
  /** A position stands for what is written there. */
  target: AutomatonTarget | Position;
}

/** A scanner that runs by itself. `source` and `input` are bytes, in base64. */
export interface RunnableProgram {
  /** It writes a recording to the file that LEXWRIGHT_RECORDING names. YYLW_NO_MAIN leaves out an added main(). */
  source: string;
  input: string;
  added: string[];
  isCpp: boolean;
  /** How many file names the spec's main() seems to take. */
  fileArguments: number;
  /** The spec's name in the compiler's messages. */
  specName: string;
  /** The name that a build would give the scanner. */
  scannerName: string;
  /** The text of FlexLexer.h, which a scanner class includes. */
  classHeader: string;
  /** If the spec includes the header of a grammar that was found. */
  parser?: ParserFiles;
}

/** What it takes to make a parser's header. The texts are bytes, in base64, and as the editor has them. */
export interface ParserFiles {
  grammarName: string;
  grammar: string;
  /** As the spec includes it. */
  headerName: string;
  /** The header for when bison does not run, or why there can be none. */
  standIn: { text: string } | { problem: string };
  /** The headers in the spec's folder, if one of them includes the parser's. */
  includers: { name: string; text: string }[];
}

export type Program = RunnableProgram | { problem: string };

export interface ObserveParams extends PreviewParams {
  /** A recording comes from a `Program`, and a trace from any scanner built with -d. */
  kind: Observation['kind'];
  /** Its bytes, in base64. */
  log: string;
}

export type ObserveResult = { preview: Preview; observation: Observation } | { problem: string };

export interface Requests {
  /** Comments lines out or in. `edits` is missing for plain C, which is left to the editor. */
  'lexwright/toggleComment': [{ uri: string; selections: Range[] }, { edits?: { range: Range; newText: string }[] }];
  'lexwright/automaton': [AutomatonParams, AutomatonView];
  'lexwright/program': [SampleParams & { condition?: string }, Program];
  /** The tokens of a real run. `lexwright/explainToken` explains them too. */
  'lexwright/observe': [ObserveParams, ObserveResult];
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

/** The endings of the files that a spec may depend on. */
export const NEIGHBOUR_ENDINGS = ['y', 'yy', 'ypp', 'yxx', 'y++', 'h', 'hh', 'hpp', 'hxx', 'inc', 'def'];
/** A notification from the client. Such files are not ours, so they are never opened as documents. */
export const NEIGHBOUR_EDITED = 'lexwright/neighbourEdited';

export interface NeighbourEdit {
  uri: string;
  /** Missing once the file is saved or closed. */
  text?: string;
}
