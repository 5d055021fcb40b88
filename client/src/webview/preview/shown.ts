import type { Text } from '@codemirror/state';
import type { Preview } from '../../../../server/src/protocol';
import { TOKEN_FLAGS, unpackTokens, type TokenColumns } from '../../../../server/src/token-columns';

const HUES = 8;

/** What an action does, with the token that it returns set apart. */
export interface Action {
  /** Empty if it returns no value. */
  token: string;
  effects: string;
}

/** The server ends an action's description with what it returns. */
function splitAction(description: string): Action {
  const match = /(?:^|; )(may )?return (.+)$/.exec(description);
  if (!match) return { token: '', effects: description };
  // C++ namespaces are the same for every token, and would push the name out of view.
  const name = match[2].replace(/(?:::)?(?:\w+::)+/g, '');
  return { token: match.at(1) ? `${name}, or none` : name, effects: description.slice(0, match.index) };
}

/** What the table points out, besides the tokens' own flags. */
interface Marks {
  /** What was assumed at the preview's `firstAssumed`. */
  assumption?: string;
  /** The first observed token at which the simulation differs. */
  differing?: number;
}

/** A result together with the text that it is for. */
export class Shown {
  readonly tokens: TokenColumns;
  readonly count: number;
  readonly actions: Action[];
  /** The tokens that have text of their own to colour, in order, and where that text starts. */
  private readonly painted: number[] = [];
  private readonly paintStarts: number[] = [];

  constructor(
    readonly preview: Preview,
    readonly text: Text,
    readonly marks: Marks,
  ) {
    this.tokens = unpackTokens(preview.tokens);
    const { start, end, flags } = this.tokens;
    this.count = start.length;
    this.actions = preview.actions.map(splitAction);
    for (let token = 0, covered = 0; token < this.count; token++) {
      if (flags[token] & TOKEN_FLAGS.rejected || end[token] <= covered) continue;
      this.painted.push(token);
      this.paintStarts.push(Math.max(covered, start[token]));
      covered = end[token];
    }
  }

  has(token: number, flag: keyof typeof TOKEN_FLAGS): boolean {
    return (this.tokens.flags[token] & TOKEN_FLAGS[flag]) !== 0;
  }

  /** As line:column, where a column is a code point. */
  placeOf(token: number): string {
    const start = this.tokens.start[token];
    const line = this.text.lineAt(start);
    const pairs = line.text.slice(0, start - line.from).match(/[\uD800-\uDBFF]/g)?.length ?? 0;
    return `${line.number}:${start - line.from + 1 - pairs}`;
  }

  /** Names the assumption that the token comes after, if there is one. */
  dependenceOf(token: number): string | undefined {
    const { firstAssumed, rules } = this.preview;
    if (firstAssumed === undefined || token <= firstAssumed) return undefined;
    const rule = this.tokens.rule[firstAssumed];
    const action = rule < 0 ? '' : `, by the action on line ${rules[rule].line}`;
    return `Depends on the assumption at ${this.placeOf(firstAssumed)}${action}. ${this.marks.assumption ?? ''}`.trim();
  }

  /** The classes that colour a token's text. */
  styleOf(token: number): string {
    const rule = this.tokens.rule[token];
    return rule < 0 ? 'error' : this.has(token, 'skipped') ? 'skipped' : `token hue${rule % HUES}`;
  }

  tokenAt(offset: number): number | undefined {
    return this.painted.at(Math.min(this.firstEndingAfter(offset), this.painted.length - 1));
  }

  *paintedBetween(from: number, to: number): Iterable<{ token: number; from: number; to: number }> {
    for (let at = this.firstEndingAfter(from); at < this.painted.length && this.paintStarts[at] < to; at++) {
      yield { token: this.painted[at], from: this.paintStarts[at], to: this.tokens.end[this.painted[at]] };
    }
  }

  private firstEndingAfter(offset: number): number {
    let [low, high] = [0, this.painted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.tokens.end[this.painted[middle]] > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** What stands out among the tokens. */
export interface Emphasis {
  selected?: number;
  /** How far the scanner looked for the selected token. */
  lookedTo?: number;
  /** The index of the rule under the cursor in the spec. */
  litRule?: number;
}
