import { CompletionItemKind } from 'vscode-languageserver/node';
import { lineStart, newlineOf } from '../../../../shared/src/base/lines';
import { insert, type Edit } from '../../../../shared/src/base/span';
import type { Spec } from '../../../../shared/src/model/spec';
import templates from '../../../../syntaxes/snippets.json';
import type { Abilities } from '../abilities';

export interface Suggestion {
  label: string;
  kind: CompletionItemKind;
  summary: string;
  detail?: string;
  /** What is inserted, if that is not the label. */
  text?: string;
  /** The same with tab stops, for a client that has them. */
  snippet?: string;
  alsoEdits?: Edit[];
}

/** `NAME` stands for the start condition. */
const CONDITION_SNIPPETS = [
  {
    label: 'comment',
    summary: 'Rules that skip /* … */ comments, in a start condition of their own.',
    body: [
      '"/*"  BEGIN(NAME);',
      '<NAME>{',
      '  "*/"     BEGIN(INITIAL);',
      '  [^*]+    ;',
      '  "*"      ;',
      '  <<EOF>>  { fprintf(stderr, "unclosed comment\\n"); yyterminate(); }',
      '}',
    ],
  },
  {
    label: 'string',
    summary: 'Rules that collect a string with escapes into yytext, in a start condition of their own.',
    body: [
      '\\"  { BEGIN(NAME); yymore(); }',
      '<NAME>{',
      '  \\"               { BEGIN(INITIAL); ECHO; }',
      '  [^"\\\\\\n]+|\\\\.?  yymore();',
      '  \\n               { fprintf(stderr, "unclosed string\\n"); BEGIN(INITIAL); }',
      '  <<EOF>>          { fprintf(stderr, "unclosed string\\n"); yyterminate(); }',
      '}',
    ],
  },
];

export function snippetsFor(spec: Spec, region: 'declarations' | 'rules', abilities: Abilities): Suggestion[] {
  const { text, tree } = spec;
  const kind = CompletionItemKind.Snippet;
  if (region === 'rules') {
    return CONDITION_SNIPPETS.map(({ label, summary, body }) => {
      let name = `IN_${label.toUpperCase()}`;
      while (spec.conditions.find(name)) name += '_';
      const declaration = insert(lineStart(text, tree.separators[0].start), `%x ${name}${newlineOf(text)}`);
      return { label, summary, kind, text: body.join('\n').replaceAll('NAME', name), alsoEdits: [declaration] };
    });
  }
  // The extension gives VS Code this one itself, as a file template.
  if (abilities.commands || tree.separators.length > 0) return [];
  const { prefix, description, body } = templates['New scanner'];
  const snippet = body.join('\n');
  return [
    { label: prefix, summary: description, kind, snippet, text: snippet.replace('$0', '').replaceAll('\\\\', '\\') },
  ];
}
