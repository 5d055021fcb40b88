// The core's one entry. The command line and the language server import nothing else from it. It is not a published interface.
export { LanguageService, type Refused, type Surroundings } from './language-service';

// What its questions take and its answers hold
export { CODES, isCode, SEVERITIES, type Example, type Severity } from '../base/finding';
export { DEFAULT_MAX_DFA_STATES, MAX_SPEC_LENGTH } from '../base/limits';
export type { Edit, Span } from '../base/span';
export type { Levels } from '../checks/levels';
export type { CView } from '../codegen/c-view';
export type { GenerateOptions } from '../codegen/write-scanner';
export { isGenerated } from '../codegen/outputs';
export type { Backend } from '../codegen/plan';
export { COMPLETION_TRIGGERS, type Completions } from '../editor/completion';
export { INDENTATION_TRIGGERS } from '../editor/indentation';
export type { Hover } from '../editor/markup';
export type { OutlineSymbol } from '../editor/outline';
export type { SuggestionKind } from '../editor/suggestion';
export { CONSTRUCTIONS } from '../explore/constructions';
export type { Table } from '../explore/diagram';
export type { AutomatonTarget } from '../explore/subject';
export type { Step } from '../explore/trace';
export { lookUpOption, OPTION_SPELLINGS, OPTIONS } from '../model/option-table';
export { parseOptionSetting, type OptionSetting } from '../model/options';
export type { Occurrence } from '../model/symbols';
export type { Choice } from '../simulate/choices';
export type { Question } from '../evaluate/path';
export type { AutomatonQuery, AutomatonView, Drawing } from './automaton-view';
export type { QuickFix, Refactoring } from './code-actions';
export type { Diagnostic } from './diagnostics';
export type { OutputOptions } from './generation';
export type { HoverStyle } from './hover-patterns';
export type { Observation } from './observed-preview';
export type { PreviewedRule, PreviewToken, SamplePreview, SampleQuery, TokenExplanation } from './preview';
export type { ScanEnd, ScannedToken } from './scan';
export type { TracedToken } from './traced-tokens';

// The same for every spec
export { default as FLEX_LEXER_HEADER } from '../codegen/runtime/FlexLexer.h';

// For converting its text, offsets and bytes
export { decodeBytes, encodeText, quoteBytes } from '../base/bytes';
export { cached, groupBy, lazy } from '../base/collections';
export { contentStart, difference, Lines, lineStartsOf, originIn, originOf, type Origin } from '../base/lines';
export { lastAtMost, span } from '../base/span';
export { listOf, nearestName, plural } from '../base/wording';
export { inputPlaces } from '../simulate/describe';
export { NO_NEIGHBOURS, type FileSpan, type Neighbours, type SourceFile } from '../model/neighbours';
