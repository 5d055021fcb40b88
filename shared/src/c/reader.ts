import { closingIndex, textAt } from '../syntax/c-tokens';
import type { Token } from './tokens';
import type { Source } from './tree';

/** Ends the parse of one statement or declaration, which then counts as unreadable. */
export class Unreadable extends Error {}

/** One instance, since making an error costs more than parsing a statement. */
const UNREADABLE = new Unreadable();
const MAX_DEPTH = 250;

export class Reader {
  at = 0;
  private depth = 0;

  /** `typeNames` is shared by all code of a spec, and grows with each typedef. */
  constructor(
    readonly tokens: readonly Token[],
    readonly typeNames: Set<string>,
  ) {}

  get isAtEnd(): boolean {
    return this.at >= this.tokens.length;
  }

  peek(ahead: number = 0): string {
    return textAt(this.tokens, this.at + ahead);
  }

  isName(ahead: number = 0): boolean {
    return this.tokens.at(this.at + ahead)?.kind === 'name';
  }

  take(): Token {
    return this.isAtEnd ? this.fail() : this.tokens[this.at++];
  }

  accept(text: string): boolean {
    if (this.peek() !== text) return false;
    this.at++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail();
  }

  /** From the opening bracket here to just after its partner. */
  skipBrackets(): void {
    this.at = closingIndex(this.tokens, this.at) + 1;
  }

  fail(): never {
    throw UNREADABLE;
  }

  since(from: number): Source {
    return { tokens: this.tokens, from, to: this.at };
  }

  nested<Node>(parse: () => Node): Node {
    if (++this.depth > MAX_DEPTH) this.fail();
    const node = parse();
    this.depth--;
    return node;
  }

  /** If the parse fails, nothing has been read. */
  attempt<Node>(parse: () => Node): Node | undefined {
    const [at, depth] = [this.at, this.depth];
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      [this.at, this.depth] = [at, depth];
      return undefined;
    }
  }
}
