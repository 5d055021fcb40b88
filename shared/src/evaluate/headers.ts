// The spec's headers, as the evaluator reads them.
import { addIfNew } from '../base/collections';
import { joinTokens, type Token } from '../c/tokens';
import { perFile, tokensOfFile, type SourceFile } from '../model/neighbours';
import { textAt } from '../syntax/c-tokens';

const joinedTokens = perFile((file) => joinTokens(tokensOfFile(file)));

export class Headers {
  private readonly read = new Set<SourceFile>();

  /** Of C++ only the macros are read: a class is more than its members, so it is better unknown. */
  constructor(
    private readonly files: readonly SourceFile[],
    private readonly isCpp: boolean,
  ) {}

  /** All of its tokens stand at the place of the directive, since that is when its macros come to be. */
  tokensFor({ parts = [], start }: Token): Token[] | undefined {
    const name = /^"(?:\.\.?\/)*(.+)"$/.exec(textAt(parts, 1))?.[1];
    const file = this.files.find(({ path }) => name !== undefined && path.replaceAll('\\', '/').endsWith(`/${name}`));
    if (!file || !addIfNew(this.read, file)) return undefined;
    return joinedTokens(file)
      .filter((token) => token.parts !== undefined || !this.isCpp)
      .map((token) => movedTo(start, token));
  }
}

function movedTo(offset: number, token: Token): Token {
  const moved: Token = {
    ...token,
    start: offset,
    end: offset,
    parts: token.parts?.map((part) => movedTo(offset, part)),
  };
  // A space before the parenthesis tells a macro without parameters.
  if (
    moved.parts &&
    token.parts &&
    token.parts.length > 2 &&
    token.parts[2].start > token.parts[1].end &&
    token.parts[0].text === 'define'
  )
    moved.parts[2] = movedTo(offset + 1, token.parts[2]);
  return moved;
}
