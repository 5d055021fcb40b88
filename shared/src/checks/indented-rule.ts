import { rereading } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { lineStart, nextLineStart, restOfLine, skipBlanks } from '../base/lines';
import { replace, span, textOf } from '../base/span';
import { textAt } from '../syntax/c-tokens';
import type { CheckContext } from './context';

/** A pattern that cannot start a C statement, or a word that cannot, and then an action. */
function isRuleLine(line: string): boolean {
  const startsAsPattern = /^(?:\[[^[]|"|\{[A-Za-z_][\w-]*\}|\.[^.\w]|\\|\^|<[\w*<])/.test(line);
  const isKeywordRule = /^(?!else\b|do\b|try\b|struct\b|enum\b|union\b|[A-Z_]+\b)\w+[ \t]+(?:\{[ \t]*)?return\b/.test(
    line,
  );
  return (startsAsPattern || isKeywordRule) && /[ \t]/.test(line) && /[;{}|]$/.test(line);
}

export function indentedRules({ spec }: CheckContext): Finding[] {
  const { text, tree } = spec;
  return tree.code.flatMap((node): Finding[] => {
    const tokens = node.place === 'prologue' && node.form === 'lines' ? spec.code().tokensOf(node) : [];
    let depth = 0;
    const rules = tokens.filter(({ start, text: word }, index) => {
      const isRule =
        depth <= 0 &&
        skipBlanks(text, lineStart(text, start)) === start &&
        /^[;}|]?$/.test(textAt(tokens, index - 1)) &&
        isRuleLine(textOf(text, restOfLine(text, start)));
      depth += word === '{' ? 1 : word === '}' ? -1 : 0;
      return isRule;
    });
    if (rules.length === 0) return [];
    const [{ start }] = rules;
    return [
      {
        code: 'indented-rule',
        span: restOfLine(text, start),
        message:
          'Before the first rule, flex copies an indented line into yylex() as C. The first rule must start in column one.',
        echoesIn: span(start, nextLineStart(text, start)),
        fixes: fix(
          'likely',
          'Remove the indentation',
          rereading(span(node.start, text.length)),
          ...rules.map((token) => replace(span(lineStart(text, token.start), token.start), '')),
        ),
      },
    ];
  });
}
