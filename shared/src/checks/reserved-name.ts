// Names that a spec gives to its tokens and variables, and that the scanner has already taken.
import { BYTES_BY_READABILITY, showExample } from '../base/bytes';
import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { wholeLines } from '../base/lines';
import { replace, span, textOf } from '../base/span';
import type { Mention } from '../model/code-index';
import { isCpp } from '../model/language';
import { headerFacts, includesUnreadHeader } from '../model/outside-code';
import { alternatives, isConditional, returnedAt, soleName } from '../model/token-uses';
import { indicesOf, textAt } from '../syntax/c-tokens';
import type { CheckContext, DfaContext } from './context';
import { bestMatch } from './examples';
import { hasUndef, isAboveRules, isReturned } from './name-uses';

const MACROS = {
  BEGIN: 'begins a start condition',
  ECHO: 'copies a token to the output',
  REJECT: 'goes on to the next best match',
};

export function reservedTokens(context: DfaContext): Finding[] {
  const { spec } = context;
  const code = spec.code();
  return Object.entries(MACROS).flatMap(([name, purpose]): Finding[] => {
    const isListed = (mention: Mention): boolean => {
      const { passage, index } = mention;
      const isInList =
        /^[{,]$/.test(textAt(passage.tokens, index - 1)) && /^[=,}]$/.test(textAt(passage.tokens, index + 1));
      // ECHO becomes a macro only after the first section.
      return isInList && name !== 'ECHO' && isAboveRules(mention) && !code.routineAround(mention);
    };
    const isGivenToReturningMacro = ({ passage: { tokens }, index }: Mention): boolean =>
      textAt(tokens, index - 1) === '(' &&
      textAt(tokens, index + 1) === ')' &&
      (code.routines.get(textAt(tokens, index - 2)) ?? []).some(({ body, parameters = [] }) =>
        indicesOf(body, 'return').some((at) =>
          alternatives(returnedAt(body, at)).some((value) => parameters.includes(soleName(value)?.text ?? '')),
        ),
      );
    const use = code
      .mentions(name)
      .find(
        (each) =>
          textAt(each.passage.tokens, each.index + 1) !== '(' &&
          (isReturned(each) || isListed(each) || isGivenToReturningMacro(each)),
      );
    if (!use || hasUndef(spec, name) || isConditional(use)) return [];
    // In yacc's header, each token is a macro too.
    const mayBeMacro = code.includes.includes('"y.tab.h"') || (name === 'ECHO' && includesUnreadHeader(spec));
    const isRedefined =
      mayBeMacro || code.routines.has(name) || headerFacts(spec, name).some(({ defined }) => defined.has(name));
    // As a number, ECHO works. It is then the default rule that does not.
    const [initial] = spec.conditions.all;
    const lost =
      name === 'ECHO' && isRedefined
        ? BYTES_BY_READABILITY.find((byte) => !bestMatch(context, initial, [byte]).rule)
        : undefined;
    if (name === 'ECHO' && isRedefined && (lost === undefined || spec.options.isOff('default'))) return [];
    const result =
      lost !== undefined
        ? `As a token it copies nothing, so ${showExample([lost])}, which no rule matches, is lost without a word`
        : isRedefined
          ? 'The token redefines it'
          : 'As a token it does not compile';
    return [
      {
        code: 'reserved-name',
        span: use.token,
        message: `${name} is the scanner's macro that ${purpose}. ${result}. Give the token another name, such as T_${name}.`,
      },
    ];
  });
}

/** In C, a plain `int yylineno;` only declares the scanner's variable again. */
export function redefinedYylineno({ spec }: CheckContext): Finding[] {
  const code = spec.code();
  if (spec.options.isOn('c++') || hasUndef(spec, 'yylineno') || code.routines.has('yylineno')) return [];
  return code.mentions('yylineno').flatMap((mention): Finding[] => {
    const {
      passage: { tokens, owner },
      index,
      token,
    } = mention;
    if (!('place' in owner) || !/^(?:declarations|user)$/.test(owner.place)) return [];
    const first = tokens.findLastIndex(({ text }, at) => at < index && /^[;{}#(]$/.test(text)) + 1;
    const words = tokens.slice(first, index).map(({ text }) => text);
    const isDeclared =
      words.some((word) => /^(?:int|long|unsigned|short)$/.test(word)) && /^(?:\w+|,)$/.test(words.at(-1) ?? '');
    const depth = tokens
      .slice(0, index)
      .reduce((sum, { text }) => sum + Number(/^[{(]$/.test(text)) - Number(/^[})]$/.test(text)), 0);
    if (!isDeclared || depth !== 0 || mention.passage.macro || isConditional(mention)) return [];
    const hasValue = textAt(tokens, index + 1) === '=';
    const isSameAgain =
      words.join(' ') === 'extern int' || words.includes(',') || (words.join(' ') === 'int' && !isCpp(spec));
    // A reentrant scanner has it as a macro.
    if (!hasValue && isSameAgain && !spec.options.isOn('reentrant')) return [];
    const statement = span(
      tokens[first].start,
      tokens.find(({ text }, at) => at > index && text === ';')?.end ?? token.end,
    );
    const isPlain = /^(?:static\s+|extern\s+)?int\s+yylineno\s*(?:=\s*1\s*)?;$/.test(textOf(spec.text, statement));
    const lines = wholeLines(spec.text, statement);
    const removed = textOf(spec.text, lines).trim() === textOf(spec.text, statement) ? lines : statement;
    return [
      {
        code: 'reserved-name',
        span: token,
        message: 'The scanner defines yylineno itself, starting at 1, so this declaration does not compile.',
        fixes: isPlain ? fix('likely', 'Remove this declaration', changing('code'), replace(removed, '')) : undefined,
      },
    ];
  });
}
