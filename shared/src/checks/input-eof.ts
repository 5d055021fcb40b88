import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { replace } from '../base/span';
import { programOf } from '../evaluate/program';
import { tryOut } from '../evaluate/trial';
import { outermostLoops, parseStatements } from '../syntax/c-statements';
import { closingIndex, textAt, type CToken } from '../syntax/c-tokens';
import type { CheckContext } from './context';

const READERS = ['input', 'yyinput'];

/** A loop that reads with `input()` and tests for EOF but never for 0, which is what comes at the end. */
export function inputLoops(context: CheckContext): Finding[] {
  const code = context.spec.code();
  const mentions = READERS.flatMap((name) => (code.routines.has(name) ? [] : code.mentions(name)));
  const functions = code.functions().map(({ body }) => body);
  const bodies = new Set(
    mentions.map(({ passage, token }) => functions.find((body) => body.includes(token)) ?? passage.tokens),
  );
  return [...bodies]
    .flatMap((tokens) => outermostLoops(parseStatements(tokens)))
    .flatMap(({ tokens }): Finding[] => {
      const tests = comparedWithInput(tokens);
      const eofs = tests.filter(({ text }) => text === 'EOF');
      if (
        eofs.length === 0 ||
        tests.some(({ text }) => /^(?:0|'\\0'|YY_NULL|YY_END_OF_BUFFER_CHAR|!|&&|<|>|<=|>=)$/.test(text)) ||
        endsAnyway(context, tokens)
      )
        return [];
      return [
        {
          code: 'input-eof',
          span: eofs[0],
          message: 'At the end of the input, input() returns 0 and not EOF, so this loop never ends there.',
          fixes: fix('likely', 'Test for 0', changing('code'), ...eofs.map((token) => replace(token, '0'))),
        },
      ];
    });
}

/** Whether another test, such as `isalpha(c)`, ends the loop at a 0. A loop inside it could still go on for ever. */
function endsAnyway({ spec, budget }: CheckContext, loop: readonly CToken[]): boolean {
  if (loop.filter(({ text }) => text === 'while' || text === 'for').length > 1) return false;
  const program = programOf(spec);
  const setting = { condition: spec.conditions.all[0], checkpoint: () => budget.checkpoint() };
  const { end, isStraight } = tryOut(program, program.stepOfStatements(loop), setting);
  return isStraight && end !== undefined && end !== 'endless';
}

/** What the result of `input()`, or a variable that holds it, is compared with; or the operator, if it is tested another way. */
function comparedWithInput(tokens: readonly CToken[]): CToken[] {
  const holders = new Set(
    tokens.flatMap(({ text }, index) =>
      READERS.includes(text) && textAt(tokens, index - 1) === '=' ? textAt(tokens, index - 2) : [],
    ),
  );
  return tokens.flatMap(({ text }, index) => {
    const isCall = READERS.includes(text) && textAt(tokens, index + 1) === '(';
    if (!isCall && (!holders.has(text) || textAt(tokens, index + 1) === '=')) return [];
    let [first, last] = isCall
      ? [textAt(tokens, index - 1) === '=' ? index - 2 : index, closingIndex(tokens, index + 1)]
      : [index, index];
    if (textAt(tokens, first - 2) === 'switch') return tokens.filter((_, at) => textAt(tokens, at - 1) === 'case');
    if (/^(?:if|while)$/.test(textAt(tokens, first - 2)) && textAt(tokens, last + 1) === ')')
      return [{ ...tokens[index], text: '!' }];
    while (textAt(tokens, first - 1) === '(' && textAt(tokens, last + 1) === ')') [first, last] = [first - 1, last + 1];
    const [before, after] = [textAt(tokens, first - 1), textAt(tokens, last + 1)];
    if (after === '==' || after === '!=') return tokens.slice(last + 2, last + 3);
    if (before === '==' || before === '!=') return tokens.slice(Math.max(0, first - 2), first - 1);
    return [first - 1, last + 1].flatMap((at) => (/^(?:!|&&|[<>]=?)$/.test(textAt(tokens, at)) ? tokens[at] : []));
  });
}
