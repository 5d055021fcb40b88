// Rules that flex accepts, but not as the author meant them.
import { fix, type Finding } from '../base/finding';
import { lineStart, nextLineStart, restOfLine, skipBlanks } from '../base/lines';
import { replace, span, textOf } from '../base/span';
import { textAt } from '../syntax/c-tokens';
import type { CheckContext } from './context';

/** A pattern that cannot start a C statement, then an action. */
const RULE_LINE = /^(?:\[[^[]|"|\{[A-Za-z_][\w-]*\}|\.[^.\w]|\\|\^|<[\w*<])\S*.*[ \t].*(?:[;{}|])$/;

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
        RULE_LINE.test(textOf(text, restOfLine(text, start)));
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
        covers: span(start, nextLineStart(text, start)),
        fixes: fix(
          'likely',
          'Remove the indentation',
          ...rules.map((token) => replace(span(lineStart(text, token.start), token.start), '')),
        ),
      },
    ];
  });
}

export function missingAction({ spec }: CheckContext): Finding[] {
  const action = spec.tree.rules.at(-1)?.action;
  if (action?.kind !== 'shared') return [];
  const bar = span(action.start, action.start + 1);
  const message =
    '| means "the same action as the next rule", but no rule follows. This rule gets the default action, ECHO.';
  return [
    { code: 'missing-action', span: bar, message, fixes: fix('possible', 'Change to ECHO;', replace(bar, 'ECHO;')) },
  ];
}
