// YY_USER_ACTION counts the whole match, and what yyless() gives back is counted again with the next token.
import { showExample } from '../base/bytes';
import type { Finding } from '../base/finding';
import type { CodeIndex } from '../model/code-index';
import { raisedIn } from '../model/counters';
import { returnedAt } from '../model/token-uses';
import { indicesOf, isChanged, isDotOrArrow, textAt, type CToken } from '../syntax/c-tokens';
import type { DfaContext } from './context';
import { exampleIn, inCondition, tokenOf } from './examples';
import { mayCountElsewhere } from './foreign-code';

export function staleColumns(context: DfaContext): Finding[] {
  const { spec, trials } = context;
  const code = spec.code();
  const hook = code.routines.get('YY_USER_ACTION')?.at(-1);
  if (!hook || !code.uses('yyless') || code.routines.has('yyless')) return [];
  const counters = countersIn(code, hook.body);
  if (counters.length === 0) return [];
  const givesBack = code.actionsLeadingTo(['yyless']);
  const mends = (tokens: readonly CToken[]): boolean =>
    tokens.some(({ text }, index) => counters.includes(text) && mayChange(tokens, index)) ||
    tokens.some(({ text }, index) => /^yylloc$/.test(text) && isChanged(tokens, index));
  return spec.soundRules.flatMap((rule): Finding[] => {
    const { action } = rule;
    if (!givesBack.has(action) || code.bodiesRunBy(code.tokensOf(action)).some(mends)) return [];
    const token = mayCountElsewhere(spec, action, counters) ? undefined : tokenOf(context, rule);
    if (!token) return [];
    const {
      text,
      rest,
      conditions: [condition],
    } = token;
    const { end, advance } = trials.ofAction(action, { condition, text, rest });
    if (end === undefined || advance < 0 || advance >= text.length) return [];
    const call = code.tokensOf(action).find((each) => code.namesLeadingTo(['yyless']).has(each.text));
    return [
      {
        code: 'stale-column',
        span: call ?? rule.node.source,
        message: inCondition(
          condition,
          `For ${showExample(text, spec.usesUnicode)}, this gives back ${showExample(text.slice(advance), spec.usesUnicode)}, which YY_USER_ACTION has already counted in ${counters[0]}. It is counted again with the next token.${spec.options.isOn('locations') ? ' yylocation has the right columns.' : ''}`,
        ),
        related: [{ span: hook.name, message: 'It counts before each action.' }],
        example: exampleIn(condition, [...text, ...rest]),
      },
    ];
  });
}

function mayChange(tokens: readonly CToken[], index: number): boolean {
  const isObject = isDotOrArrow(tokens, index + 1);
  const isLowered = tokens.slice(Math.max(0, index - 5), index).some(({ text }) => text === '--');
  return isChanged(tokens, index) || isObject || isLowered || textAt(tokens, index - 1) === '&';
}

/** What the hook raises by the token's length, at once or byte by byte. */
function countersIn(code: CodeIndex, hook: readonly CToken[]): string[] {
  const bodies = code.bodiesRunBy(hook);
  if (!bodies.flat().some(({ text }) => text === 'yyleng' || text === 'yytext')) return [];
  const names = bodies.flatMap((body) => {
    const hasLoop = body.some(({ text }) => text === 'for' || text === 'while');
    const isIndex = (name: string): boolean =>
      body.some(({ text }, at) => text === name && /^[[*]$/.test(textAt(body, at - 1)));
    const valueAfter = (index: number): string[] => returnedAt(body, index + 1).map(({ text }) => text);
    const addsLength = (name: CToken): boolean =>
      valueAfter(body.indexOf(name)).some((text) => /^yy(?:leng|text)$/.test(text));
    // One that is worked out afresh from the token's place keeps no error.
    const isReset = (name: string): boolean =>
      indicesOf(body, name).some(
        (at) => textAt(body, at + 1) === '=' && valueAfter(at).includes('yytext') && !valueAfter(at).includes(name),
      );
    const byLength = raisedIn(body).filter(
      (name) => !isIndex(name.text) && !isReset(name.text) && (hasLoop || addsLength(name)),
    );
    // The location class of a bison parser in C++.
    const locations = body.filter((_, at) => textAt(body, at + 2) === 'columns');
    return [...byLength, ...locations].map(({ text }) => text);
  });
  return [...new Set(names)].sort((a, b) => Number(/col/i.test(b)) - Number(/col/i.test(a)));
}
