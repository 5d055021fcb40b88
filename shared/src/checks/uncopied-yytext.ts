import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { replace } from '../base/span';
import type { CodeIndex, Mention } from '../model/code-index';
import { isCpp } from '../model/language';
import { spell } from '../syntax/c-statements';
import { textAt, type CToken } from '../syntax/c-tokens';
import type { CheckContext } from './context';

/** The left side of `… = yytext;`, if the mention is that. */
function assignedTo({ passage: { tokens }, index }: Mention): CToken[] {
  const equals = index - (spell(tokens.slice(Math.max(0, index - 4), index)).replaceAll(' ', '') === '(char*)' ? 5 : 1);
  if (textAt(tokens, equals) !== '=' || textAt(tokens, index + 1) !== ';') return [];
  let start = equals;
  while (start > 0 && !/^(?:[;{})#]|else)$/.test(tokens[start - 1].text)) start--;
  return tokens.slice(start, equals);
}

/** Whether C code outside the actions declares a `char *` of this name. A C++ string would copy. */
function isLastingPointer(code: CodeIndex, name: string): boolean {
  return code
    .mentions(name)
    .some(
      ({ passage: { owner, tokens }, index }) =>
        'place' in owner &&
        owner.place !== 'user' &&
        textAt(tokens, index - 1) === '*' &&
        /^(?:char|const)$/.test(textAt(tokens, index - 2)) &&
        /^[;=[,]$/.test(textAt(tokens, index + 1)),
    );
}

export function uncopiedYytext({ spec }: CheckContext): Finding[] {
  const code = spec.code();
  return code.mentions('yytext').flatMap((mention): Finding[] => {
    const target = 'kind' in mention.passage.owner ? assignedTo(mention) : [];
    const names =
      spell(target)
        .replace(/\[.*\]/g, '')
        .match(/\w+/g) ?? [];
    const isDeclaration =
      target.length > 1 && target[0].kind === 'name' && (target[1].kind === 'name' || target[1].text === '*');
    if (
      names.length === 0 ||
      isDeclaration ||
      !((names[0] === 'yylval' && !isCpp(spec)) || isLastingPointer(code, names[names.length - 1]))
    )
      return [];
    return [
      {
        code: 'uncopied-yytext',
        span: mention.token,
        message: `${spell(target)} now points at the scanner's own buffer, which the next token changes. To keep the text, copy it.`,
        fixes: fix('possible', 'Copy it with strdup', changing('code'), replace(mention.token, 'strdup(yytext)')),
      },
    ];
  });
}
