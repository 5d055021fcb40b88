// An editor selects the first suggestion of a list that a typed character opened, and Enter or Tab then takes it.
// So a character opens a list only where that is harmless: either the text cannot end yet, as in `{dig`, or the list
// holds every word that can stand there, so that a finished word selects itself and changes nothing.
import { lineStart, matchAt } from '../base/lines';
import { span, textOf, touches, type Span } from '../base/span';
import { propertySpellings } from '../base/unicode';
import { OPTIONS } from '../model/option-table';
import { ruleNodeAt, type Spec } from '../model/spec';
import { isMember } from '../syntax/c-tokens';
import { declaredSuggestions } from './c-names';
import { regionAt } from './regions';
import { snippetsFor } from './snippets';
import type { Suggestion } from './suggestion';
import { grammarSuggestions } from './token-names';
import {
  DIRECTIVES,
  EOF_SUMMARY,
  LATER_CALLS,
  POSIX_SUMMARIES,
  propertySummary,
  RARE_DIRECTIVES,
  RUNTIME,
} from './vocabulary';

export const COMPLETION_TRIGGERS: readonly string[] = ['{', '<', ',', '(', '%', ':', ' ', '.', '>'];

export interface CompletionOptions {
  /** Whether one of `COMPLETION_TRIGGERS` asked for the list. */
  wasTriggered?: boolean;
  /** Whether the editor already offers the template of a whole scanner. */
  hasTemplate?: boolean;
}

export interface Completions {
  /** The text that a suggestion replaces. */
  span: Span;
  suggestions: Suggestion[];
}

interface Offer {
  suggestions: Suggestion[];
  /** What they replace before the cursor, and after it. */
  typed: string;
  rest?: RegExp;
  /** Whether Enter or Tab may come next and be meant as such, as after the brace of a scope. */
  mayEndHere?: boolean;
}

const AS_TYPED: Suggestion = {
  label: '(as typed)',
  kind: 'word',
  summary: 'Inserts nothing. Type a letter to choose from the list.',
  text: '',
  matches: ' ',
};

const LOCATION_MEMBERS = Object.entries({
  first_line: 'The line where yytext starts, from 1.',
  first_column: 'The column where yytext starts, from 1.',
  last_line: 'The line where yytext ends. After a final newline, that is the next one.',
  last_column: 'The column after the end of yytext.',
}).map(([label, summary]): Suggestion => ({ label, summary, kind: 'variable', detail: 'int' }));

/** In the alphabet's order, Tab would make yyterminate of `yyte`. */
const COMMON_NAMES = ['yytext', 'yyleng'];

export function complete(spec: Spec, offset: number, options: CompletionOptions = {}): Completions {
  const { suggestions = [], typed = '', rest, mayEndHere } = offerAt(spec, offset, options) ?? {};
  const after = (rest && matchAt(spec.text, offset, rest)?.[0]) ?? '';
  const needsWayOut = options.wasTriggered && mayEndHere && typed + after === '' && suggestions.length > 0;
  return {
    span: span(offset - typed.length, offset + after.length),
    suggestions: needsWayOut ? [AS_TYPED, ...suggestions] : suggestions,
  };
}

function offerAt(spec: Spec, offset: number, { wasTriggered, hasTemplate }: CompletionOptions): Offer | undefined {
  const line = spec.text.slice(lineStart(spec.text, offset), offset);
  const region = regionAt(spec.tree, offset);
  if (region === 'prose') return undefined;
  if (region === 'code') return inCode(spec, offset, wasTriggered);
  // These two open a list only for the sake of yylval and yylocation.
  if (wasTriggered && /[.>]$/.test(line)) return undefined;
  if (region === 'declarations' && line.startsWith('%')) return inDirective(line);
  if (region === 'rules' && /^[ \t]*(?:<[\w,*]+>)?<<\w*$/.test(line))
    return { suggestions: [endOfFile()], typed: `<<${lastWord(line)}`, rest: /\w*>*/y };
  if (region === 'rules' && /^[ \t]*<[\w,]*$/.test(line)) return inConditionList(spec, line);
  if (!/^[ \t]*\w*$/.test(line)) return inPattern(spec, line, region === 'declarations');
  return wasTriggered ? undefined : { suggestions: snippetsFor(spec, region, hasTemplate), typed: lastWord(line) };
}

function lastWord(line: string): string {
  return /\w*$/.exec(line.slice(-500))?.[0] ?? '';
}

function inCode(spec: Spec, offset: number, wasTriggered: boolean = false): Offer | undefined {
  const actionStart = ruleNodeAt(spec.tree, offset)?.action.start ?? 0;
  const line = spec.text.slice(Math.max(lineStart(spec.text, offset), actionStart, offset - 500), offset);
  const typed = lastWord(line);
  const before = line.slice(0, line.length - typed.length);
  if (/\b(?:BEGIN|yybegin|yy_push_state)\s*\(\s*$/.test(before))
    return { suggestions: conditions(spec), typed, mayEndHere: true };
  if (/(?:\bBEGIN\s|\b(?:YY_?STA(?:RT|TE)|yystart\s*\(\s*\))\s*[=!]=)\s*$/.test(before))
    return wasTriggered ? undefined : { suggestions: conditions(spec), typed };
  const wantsMember = /(?:\.|->)$/.test(before);
  if (wasTriggered && !wantsMember) return undefined;
  if (/\byylocation\.$/.test(before) && spec.options.isOn('locations')) return { suggestions: LOCATION_MEMBERS, typed };
  const fromGrammar = grammarSuggestions(spec, before) ?? [];
  // Only of yylval are all the members known.
  if (wasTriggered) return { suggestions: fromGrammar, typed };
  return {
    suggestions: [
      ...fromGrammar,
      ...(wantsMember ? [] : runtimeNames(spec, isInExpression(before))),
      ...ownNames(spec, offset, wantsMember).filter(({ label }) => !fromGrammar.some((each) => each.label === label)),
    ],
    typed,
  };
}

/** Anywhere else a name may be declared, and so be finished although no list has it. */
function isInExpression(before: string): boolean {
  return !/^\s*#/.test(before) && /(?:^|[;{}()[=+\-!<?:&|,]|\b(?:return|else))\s*$/.test(before);
}

function inDirective(line: string): Offer | undefined {
  if (/^%\w*$/.test(line)) return { suggestions: directives(), typed: line };
  const isInValue = line.split('"').length % 2 === 0 || /=\s*\w*$/.test(line);
  if (!/^%option[ \t]/i.test(line) || isInValue) return undefined;
  return { suggestions: options(), typed: /[\w+-]*$/.exec(line.slice(-500))?.[0] ?? '', mayEndHere: true };
}

function inConditionList(spec: Spec, line: string): Offer {
  const listed = line.split(/[<,]/).slice(1, -1);
  const whole: Suggestion[] = [
    { label: '*', kind: 'operator', summary: 'Every start condition, also the exclusive ones.' },
    { ...endOfFile(), text: '<EOF>>' },
  ];
  return {
    suggestions: [
      ...conditions(spec).filter(({ label }) => !listed.includes(label)),
      ...(listed.length === 0 ? whole : []),
    ],
    typed: lastWord(line),
    mayEndHere: true,
  };
}

function inPattern(spec: Spec, line: string, isDefinition: boolean): Offer | undefined {
  const escape = /(?<!\\)(?:\\\\)*\\([pPux])\{\^?([\w=]*)$/.exec(line.slice(-200));
  if (escape)
    return /p/i.test(escape[1])
      ? { suggestions: properties(escape[2]), typed: escape[2], rest: /[\w=]*\}/y }
      : undefined;
  // What is left open once escapes, strings and whole classes are taken out.
  const open = line
    .slice(-2000)
    .replace(/\\.|"(?:\\.|[^"\\])*"|\[(?!:\^?\w*$)\^?\]?(?:\\.|\[:\^?\w+:\]|[^\]\\])*\](?<!:\])/g, ' ');
  const posix = /\[:\^?(\w*)$/.exec(open);
  if (posix && open.slice(0, posix.index).includes('[')) {
    const suggestions = Object.entries(POSIX_SUMMARIES).map(([label, summary]): Suggestion => ({
      label,
      summary,
      kind: 'class',
      text: `${label}:]`,
    }));
    return { suggestions, typed: posix[1], rest: /\w*:?\]?/y };
  }
  const reference = /["[]/.test(open) ? null : /\{((?:[A-Za-z_][\w-]*)?)$/.exec(open);
  if (!reference) return undefined;
  const own = isDefinition ? /^[\w-]*/.exec(line)?.[0] : undefined;
  const suggestions = [...spec.definitions.values()]
    .filter(({ name }) => name !== own)
    .map(({ name, node }): Suggestion => ({
      label: name,
      kind: 'definition',
      text: `${name}}`,
      detail: textOf(spec.text, node.source).slice(0, 200),
      summary: `The definition on line ${spec.lines.lineAt(node.start)}.`,
    }));
  return { suggestions, typed: reference[1], rest: /[\w-]*\}/y, mayEndHere: true };
}

/** Once a prefix such as `sc=` is typed, the names that it takes. */
function properties(typed: string): Suggestion[] {
  const prefix = /^\w*=/.exec(typed)?.[0] ?? '';
  return [...propertySpellings()]
    .filter(([label]) => (prefix === '' ? !label.includes('=') : label.startsWith(prefix)))
    .map(([label, property]) => ({
      label,
      kind: 'class',
      text: `${label}}`,
      detail: property.names[0],
      summary: propertySummary(property),
      isCommon: property.kind === 'gc' || label.startsWith('XID_'),
      isRare: property.kind !== 'gc' && label !== prefix + property.names[0],
    }));
}

function conditions(spec: Spec): Suggestion[] {
  return spec.conditions.all.map(({ name, exclusive, node }) => ({
    label: name,
    kind: 'condition',
    summary: node
      ? `The ${exclusive ? 'exclusive' : 'inclusive'} start condition on line ${spec.lines.lineAt(node.start)}.`
      : 'The start condition that the scanner begins in.',
  }));
}

function endOfFile(): Suggestion {
  // The list closes at the first >, so a finished <<eof>> keeps its case.
  return { label: '<<EOF>>', matches: '<<EOF', kind: 'keyword', summary: EOF_SUMMARY };
}

function directives(): Suggestion[] {
  return [...DIRECTIVES, ...RARE_DIRECTIVES].map(([label, summary]) => ({
    label,
    summary,
    kind: 'keyword',
    isRare: RARE_DIRECTIVES.has(label),
    ...(label === '%top' && { snippet: '%top{\n$0\n}' }),
  }));
}

function options(): Suggestion[] {
  return [...OPTIONS].flatMap(([name, { summary, takesValue, usuallyNegated, later }]): Suggestion[] => {
    const [usual, opposite] = usuallyNegated ? [`no${name}`, name] : [name, `no${name}`];
    const suggestion: Suggestion = { label: usual, summary, kind: 'option', isRare: later };
    if (takesValue) return later ? [] : [{ ...suggestion, text: `${name}=""`, snippet: `${name}="$1"` }];
    return [suggestion, { label: opposite, summary: `The opposite of ${usual}.`, kind: 'option', isRare: true }];
  });
}

/** flex 2.6.4 lacks the later calls, so they are offered only to a spec that already uses one. */
function runtimeNames(spec: Spec, completedByTab: boolean): Suggestion[] {
  const code = spec.code();
  const later = code.speltCalls.length > 0 ? [...LATER_CALLS].filter(([name]) => !code.routines.has(name)) : [];
  const known = [...RUNTIME].filter(([name]) => name !== 'yylocation' || spec.options.isOn('locations'));
  return [...known, ...later].map(([label, { usage, summary }]) => ({
    label,
    summary,
    detail: usage,
    completedByTab,
    isCommon: COMMON_NAMES.includes(label),
    kind: usage.includes('(') ? 'function' : 'variable',
  }));
}

/** What the spec and its headers declare, and then the other words, which may come from files that we do not read. */
function ownNames(spec: Spec, offset: number, wantsMember: boolean): Suggestion[] {
  const declared = declaredSuggestions(spec, offset).filter(({ label }) => wantsMember || !RUNTIME.has(label));
  const labels = new Set(declared.map(({ label }) => label));
  const words = usedNames(spec, offset, wantsMember).filter(({ label }) => !labels.has(label));
  // A struct may have more members than we see, through a macro or a base class, so the words stay, at the end.
  return [...declared, ...(wantsMember && labels.size > 0 ? words.map((word) => ({ ...word, isRare: true })) : words)];
}

/** The names that the spec's C uses somewhere else. */
function usedNames(spec: Spec, offset: number, wantsMember: boolean): Suggestion[] {
  const code = spec.code();
  return code.names().flatMap((name): Suggestion[] => {
    const use = code
      .mentions(name)
      .find(
        ({ token, passage, index }) => !touches(token, offset) && (wantsMember || !isMember(passage.tokens, index)),
      );
    if (!use || RUNTIME.has(name)) return [];
    return [{ label: name, kind: 'word', summary: `A name on line ${spec.lines.lineAt(use.token.start)}.` }];
  });
}
