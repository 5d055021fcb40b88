import { lineStart, matchAt } from '../base/lines';
import { bareSpan, span, touches, type Span } from '../base/span';
import { lookUpOption } from '../model/option-table';
import { ruleNodeAt, type Spec } from '../model/spec';
import { wordAt } from '../model/symbols';
import { Markup, type Hover } from './markup';
import { regionAt } from './regions';
import { DIRECTIVES, EOF_SUMMARY, LATER_CALLS, RUNTIME } from './vocabulary';

/** On a word of lex itself: an option, a directive or a name of the scanner. It needs no automaton. */
export function wordHover(spec: Spec, offset: number, isMarkdown: boolean): Hover | undefined {
  const word = documentedWordAt(spec, offset);
  const out = new Markup(isMarkdown);
  return (
    word && { span: bareSpan(word.span), text: out.add(out.code(word.usage)).add(out.text(word.summary)).toString() }
  );
}

function documentedWordAt(spec: Spec, offset: number): { span: Span; usage: string; summary: string } | undefined {
  const { text, tree } = spec;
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
  const call = LATER_CALLS.get(word.name);
  if (call && spec.code().speltCalls.some(({ token }) => token.start === word.start)) return { span: word, ...call };
  const start = lineStart(text, offset);
  const directive = matchAt(text, start, /%(?:[%{]|\w+)/y)?.[0] ?? '';
  const summary = DIRECTIVES.get(directive.toLowerCase().replace(/^(%[sx])\w+/, '$1'));
  const isFirstSeparator = start === tree.separators.at(0)?.start;
  const isDirective = directive === '%%' || directive === '%{' || regionAt(tree, start) === 'declarations';
  return summary !== undefined && offset <= start + directive.length && isDirective && !isFirstSeparator
    ? { span: span(start, start + directive.length), usage: directive, summary }
    : undefined;
}
