import templates from '../../../syntaxes/snippets.json';
import { lineStart, newlineOf } from '../base/lines';
import { insert } from '../base/span';
import type { Spec } from '../model/spec';
import type { Suggestion } from './suggestion';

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

export function snippetsFor(spec: Spec, region: 'declarations' | 'rules', hasTemplate?: boolean): Suggestion[] {
  const { text, tree } = spec;
  const kind = 'snippet';
  if (region === 'rules') {
    return CONDITION_SNIPPETS.map(({ label, summary, body }) => {
      let name = `IN_${label.toUpperCase()}`;
      while (spec.conditions.find(name)) name += '_';
      const declaration = insert(lineStart(text, tree.separators[0].start), `%x ${name}${newlineOf(text)}`);
      return { label, summary, kind, text: body.join('\n').replaceAll('NAME', name), alsoEdits: [declaration] };
    });
  }
  if (hasTemplate || tree.separators.length > 0) return [];
  const { prefix, description, body } = templates['New scanner'];
  const snippet = body.join('\n');
  return [
    { label: prefix, summary: description, kind, snippet, text: snippet.replace('$0', '').replaceAll('\\\\', '\\') },
  ];
}
