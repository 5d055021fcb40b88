import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver/node';
import { lineStart, matchAt } from '../../../../shared/src/base/lines';
import { span, textOf } from '../../../../shared/src/base/span';
import { OPTIONS } from '../../../../shared/src/model/option-table';
import type { Spec } from '../../../../shared/src/model/spec';
import type { Abilities } from '../abilities';
import type { Feature } from '../feature';
import { regionAt } from '../regions';
import type { Snapshot } from '../snapshot';
import { DIRECTIVES, EOF_SUMMARY, POSIX_SUMMARIES, RUNTIME } from '../vocabulary';
import { snippetsFor, type Suggestion } from './snippets';

export const completion: Feature = (workspace) => {
  workspace.connection.onCompletion(({ textDocument: { uri }, position, context }) =>
    workspace.answer(uri, (snapshot) =>
      complete(snapshot, snapshot.offsetAt(position), context?.triggerCharacter !== undefined, workspace.abilities),
    ),
  );
  return { completionProvider: { triggerCharacters: ['{', '<', ',', '(', '%', ':'] } };
};

/** The suggestions, how much typed text they replace, and what they replace after the cursor. */
type Offer = [suggestions: Suggestion[], typed: string, rest?: RegExp];

export function complete(
  snapshot: Snapshot,
  offset: number,
  wasTriggered: boolean,
  abilities: Abilities,
): CompletionItem[] {
  const spec = snapshot.spec();
  const [suggestions, typed, rest] = offerAt(spec, offset, wasTriggered, abilities) ?? [[], ''];
  const range = snapshot.rangeOf(
    span(offset - typed.length, offset + (rest ? (matchAt(spec.text, offset, rest)?.[0].length ?? 0) : 0)),
  );
  return suggestions.map(({ label, kind, summary, detail, text = label, snippet, alsoEdits }) => ({
    label,
    kind,
    detail,
    documentation: summary,
    insertTextFormat: snippet !== undefined && abilities.snippets ? 2 : 1,
    textEdit: { range, newText: snippet !== undefined && abilities.snippets ? snippet : text },
    additionalTextEdits: alsoEdits && snapshot.textEdits(alsoEdits),
  }));
}

function offerAt(spec: Spec, offset: number, wasTriggered: boolean, abilities: Abilities): Offer | undefined {
  const line = spec.text.slice(lineStart(spec.text, offset), offset);
  const before = line.slice(-500);
  const word = /\w*$/.exec(before)?.[0] ?? '';
  const region = regionAt(spec.tree, offset);
  if (region === 'prose') return undefined;
  if (region === 'code') {
    if (/(?:\bBEGIN(?:\s*\(|\s)|\byy_push_state\s*\(|\bYY_?STA(?:RT|TE)\s*[=!]=)\s*\w*$/.test(before))
      return [conditions(spec), word];
    return wasTriggered || /(?:\.|->)\w*$/.test(before) ? undefined : [runtimeNames(), word];
  }
  if (region === 'declarations' && line.startsWith('%')) {
    if (/^%option[ \t]/i.test(line))
      return line.split('"').length % 2 === 0 ? undefined : [options(), /[\w+-]*$/.exec(before)?.[0] ?? ''];
    return /^%\w*$/.test(line) ? [directives(), line] : undefined;
  }
  if (region === 'rules' && /^[ \t]*(?:<[\w,*]+>)?<<\w*$/.test(line)) return [[endOfFile()], `<<${word}`, /\w*>*/y];
  if (region === 'rules' && /^[ \t]*<[\w,]*$/.test(line)) {
    const listed = line.split(/[<,]/).slice(1, -1);
    const whole: Suggestion[] =
      listed.length > 0
        ? []
        : [
            {
              label: '*',
              kind: CompletionItemKind.Operator,
              summary: 'Every start condition, also the exclusive ones.',
            },
            { ...endOfFile(), text: '<EOF>>' },
          ];
    return [[...conditions(spec).filter(({ label }) => !listed.includes(label)), ...whole], word];
  }
  if (/^[ \t]*\w*$/.test(line)) return wasTriggered ? undefined : [snippetsFor(spec, region, abilities), word];
  return inPattern(spec, line, region === 'declarations');
}

function inPattern(spec: Spec, line: string, isDefinition: boolean): Offer | undefined {
  // What is left open once escapes, strings and whole classes are taken out.
  const open = line
    .slice(-2000)
    .replace(/\\.|"(?:\\.|[^"\\])*"|\[(?!:\^?\w*$)\^?\]?(?:\\.|\[:\^?\w+:\]|[^\]\\])*\](?<!:\])/g, ' ');
  const posix = /\[:\^?(\w*)$/.exec(open);
  if (posix && open.slice(0, posix.index).includes('[')) {
    return [
      Object.entries(POSIX_SUMMARIES).map(([label, summary]) => ({
        label,
        summary,
        kind: CompletionItemKind.Class,
        text: `${label}:]`,
      })),
      posix[1],
      /\w*:?\]?/y,
    ];
  }
  const reference = /["[]/.test(open) ? null : /\{((?:[A-Za-z_][\w-]*)?)$/.exec(open);
  if (!reference) return undefined;
  const own = isDefinition ? /^[\w-]*/.exec(line)?.[0] : undefined;
  const definitions = [...spec.definitions.values()].filter(({ name }) => name !== own);
  const suggest = ({ name, node }: (typeof definitions)[number]): Suggestion => ({
    label: name,
    kind: CompletionItemKind.Constant,
    text: `${name}}`,
    detail: textOf(spec.text, node.source).slice(0, 200),
    summary: `The definition on line ${spec.lines.lineAt(node.start)}.`,
  });
  return [definitions.map(suggest), reference[1], /[\w-]*\}/y];
}

function conditions(spec: Spec): Suggestion[] {
  return spec.conditions.all.map(({ name, exclusive, node }) => ({
    label: name,
    kind: CompletionItemKind.EnumMember,
    summary: node
      ? `The ${exclusive ? 'exclusive' : 'inclusive'} start condition on line ${spec.lines.lineAt(node.start)}.`
      : 'The start condition that the scanner begins in.',
  }));
}

function endOfFile(): Suggestion {
  return { label: '<<EOF>>', kind: CompletionItemKind.Keyword, summary: EOF_SUMMARY };
}

function directives(): Suggestion[] {
  const snippets: Partial<Record<string, string>> = { '%top': '%top{\n$0\n}', '%{': '%{\n$0\n%}' };
  return [...DIRECTIVES].map(([label, summary]) => ({
    label,
    summary,
    kind: CompletionItemKind.Keyword,
    snippet: snippets[label],
  }));
}

function options(): Suggestion[] {
  return [...OPTIONS].flatMap(([name, { summary, takesValue, usuallyNegated, later }]) =>
    later
      ? []
      : {
          label: usuallyNegated ? `no${name}` : name,
          summary,
          kind: CompletionItemKind.Property,
          ...(takesValue && { text: `${name}=""`, snippet: `${name}="$1"` }),
        },
  );
}

function runtimeNames(): Suggestion[] {
  return [...RUNTIME].map(([label, { usage, summary }]) => ({
    label,
    summary,
    detail: usage,
    kind: usage.includes('(') ? CompletionItemKind.Function : CompletionItemKind.Variable,
  }));
}
