import type { Hover } from 'vscode-languageserver/node';
import { lineStart, matchAt } from '../../../../shared/src/base/lines';
import { span, touches, type Span } from '../../../../shared/src/base/span';
import { lookUpOption } from '../../../../shared/src/model/option-table';
import { ruleNodeAt, type Spec } from '../../../../shared/src/model/spec';
import { wordAt } from '../../../../shared/src/model/symbols';
import type { Feature } from '../feature';
import { Markup } from '../markup';
import { regionAt } from '../../../../shared/src/editor/regions';
import { DIRECTIVES, EOF_SUMMARY, RUNTIME } from '../../../../shared/src/editor/vocabulary';

export const hover: Feature = (workspace) => {
  workspace.connection.onHover(({ textDocument: { uri }, position }, token) =>
    workspace.answer(uri, async (snapshot): Promise<Hover | null> => {
      const offset = snapshot.offsetAt(position);
      const word = documentedWordAt(snapshot.spec(), offset);
      if (!word) return workspace.jobs.run('hover', snapshot.source, offset, token);
      const out = new Markup(workspace.abilities.markdownHover);
      return {
        contents: out.add(out.code(word.usage)).add(out.text(word.summary)).content,
        range: snapshot.rangeOf(word.span),
      };
    }),
  );
  return { hoverProvider: true };
};

/** A word of lex itself. It needs no automaton, so it is answered at once. */
function documentedWordAt(
  { text, tree }: Spec,
  offset: number,
): { span: Span; usage: string; summary: string } | undefined {
  const option = tree.options.find((node) => touches(node, offset));
  const found = option && lookUpOption(option.name);
  if (option && found?.info) {
    const isUsual = found.sense !== (found.info.usuallyNegated === true);
    return {
      span: option,
      usage: `%option ${option.name}`,
      summary: isUsual
        ? found.info.summary
        : `The opposite of ${found.sense ? 'no' : ''}${found.name}: ${found.info.summary}`,
    };
  }
  const rule = ruleNodeAt(tree, offset);
  if (rule?.isEof && touches(rule.source, offset)) return { span: rule.source, usage: '<<EOF>>', summary: EOF_SUMMARY };
  const word = wordAt(text, offset);
  const entry = RUNTIME.get(word.name);
  if (entry && regionAt(tree, word.end) === 'code') return { span: word, ...entry };
  const start = lineStart(text, offset);
  const directive = matchAt(text, start, /%(?:[%{]|\w+)/y)?.[0] ?? '';
  const summary = DIRECTIVES.get(directive.toLowerCase().replace(/^(%[sx])\w+/, '$1'));
  const isFirstSeparator = start === tree.separators.at(0)?.start;
  const isDirective = directive === '%%' || directive === '%{' || regionAt(tree, start) === 'declarations';
  return summary !== undefined && offset <= start + directive.length && isDirective && !isFirstSeparator
    ? { span: span(start, start + directive.length), usage: directive, summary }
    : undefined;
}
