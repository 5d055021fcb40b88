import { changing } from '../base/changes';
import { fix, withSuggestion, type Finding } from '../base/finding';
import { replace } from '../base/span';
import { nearestName } from '../base/wording';
import type { Mention } from '../model/code-index';
import type { Spec } from '../model/spec';
import { isDotOrArrow, operandIndex, textAt } from '../syntax/c-tokens';
import type { CheckContext } from './context';

const RUNTIME = [
  'yytext',
  'yyleng',
  'yywrap',
  'yylineno',
  'yylval',
  'yylex',
  'yymore',
  'yyless',
  'yyterminate',
  'yyrestart',
  'yyin',
  'yyout',
];
/** Typos so common that they count even where a header could declare the name. */
const CLASSICS = new Map([
  ['yylen', 'yyleng'],
  ['yylength', 'yyleng'],
  ['yylenght', 'yyleng'],
  ['yywarp', 'yywrap'],
  ['yytxt', 'yytext'],
]);
/** Real names of flex and bison that are close to those above. */
const OTHER_NAMES = /^yy(?:lloc|val|loc|lexer|linenum|extra|input|unput|g|_.*|ss|vs|ls|n|r1|r2|lex_?.*|[gs]et_.*)$/;

function hasOwnHeaders(spec: Spec): boolean {
  return spec
    .code()
    .includes.some(
      (header) =>
        !/^<(?:[a-z]+|(?:std\w+|string|strings|ctype|math|errno|limits|assert|unistd|time|sys\/\w+)\.h)>$/.test(header),
    );
}

function isDeclaration({ passage: { tokens, macro }, index, token }: Mention): boolean {
  if (macro?.name === token) return true;
  let before = index - 1;
  while (textAt(tokens, before) === '*') before--;
  if (before >= 0 && tokens[before].kind === 'name')
    return !/^(?:return|else|case|do|sizeof)$/.test(tokens[before].text);
  // A later name in a list of declarators, or an enumerator.
  const start = tokens
    .slice(Math.max(0, index - 200), index)
    .findLastIndex(({ text }) => text === ';' || text === '(' || text === ')');
  return /^[,{]$/.test(textAt(tokens, before)) && textAt(tokens, Math.max(0, index - 200) + start) !== '(';
}

export function misspelledNames({ spec }: CheckContext): Finding[] {
  const code = spec.code();
  const mayBeElsewhere = hasOwnHeaders(spec);
  return code.names().flatMap((name): Finding[] => {
    if (!/^yy/i.test(name) || RUNTIME.includes(name) || OTHER_NAMES.test(name) || /^YY/.test(name)) return [];
    const meant = CLASSICS.get(name) ?? (mayBeElsewhere ? undefined : nearestName(name, RUNTIME));
    const mentions = code.mentions(name).filter(({ passage, index }) => !isDotOrArrow(passage.tokens, index - 1));
    if (meant === undefined || mentions.length === 0) return [];
    // A definition of its own is a typo only if nothing calls it and the scanner needs the real one.
    const isUselessWrap = meant === 'yywrap' && !code.uses('yywrap') && !spec.options.isOff('yywrap');
    if (mentions.some(isDeclaration) && !isUselessWrap) return [];
    return [
      {
        code: 'misspelled-name',
        span: mentions[0].token,
        message: isUselessWrap
          ? `The scanner calls yywrap(), not ${name}(), so this function is never used.`
          : `The scanner has no ${name}. Did you mean ${meant}?`,
        fixes: fix(
          'likely',
          `Change to ${meant}`,
          changing('code'),
          ...mentions.map(({ token }) => replace(token, meant)),
        ),
      },
    ];
  });
}

/** `BEGIN(NAME)`, where nothing declares NAME. */
export function undeclaredBeginTargets({ spec }: CheckContext): Finding[] {
  const code = spec.code();
  const names = spec.conditions.all.map(({ name }) => name);
  const reported = new Set(
    spec.findings
      .filter((finding) => finding.code === 'undefined-condition')
      .map(({ span }) => spec.text.slice(span.start, span.end)),
  );
  const isTarget = ({ passage: { tokens }, index }: Mention): boolean =>
    /^(?:BEGIN|yy_push_state)$/.test(textAt(tokens, index - (textAt(tokens, index - 1) === '(' ? 2 : 1)));
  return ['BEGIN', 'yy_push_state']
    .flatMap((verb) => code.mentions(verb))
    .flatMap(({ passage: { tokens, macro }, index }): Finding[] => {
      const at = operandIndex(tokens, index);
      const token = tokens.at(at);
      if (macro || token?.kind !== 'name' || !/^[),;]$/.test(textAt(tokens, at + 1)) || /^YY_?STA/.test(token.text))
        return [];
      if (spec.conditions.find(token.text) || reported.has(token.text) || !code.mentions(token.text).every(isTarget))
        return [];
      reported.add(token.text);
      // A header could hold a variable or a macro of that name.
      if (
        hasOwnHeaders(spec) &&
        !names.some(
          (name) => name.toLowerCase() === token.text.toLowerCase() && token.text === token.text.toUpperCase(),
        )
      )
        return [];
      const message = `The start condition ${token.text} is not declared with %s or %x, so the scanner will not compile.`;
      return [
        withSuggestion(
          { code: 'undefined-condition', severity: 'warning', span: token, message },
          token.text,
          token,
          names,
          changing('code'),
        ),
      ];
    });
}
