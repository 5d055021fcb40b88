// The tokens of a run, in columns. A large sample has hundreds of thousands, and as objects they would keep the garbage
// collector busier than the scan.
import { IntList } from '../automata/int-list';
import type { Token } from './run';

const NUMBERS_A_TOKEN = 5;
const AT_LINE_START = 1;
const REJECTED = 2;

export class TokenLog {
  private readonly numbers = new IntList();
  /** For each token, an earlier one that has the same rule, condition and outcome, or itself. */
  private readonly models: Token[] = [];
  private readonly latestModels = new Map<Token['rule'], Token>();

  get length(): number {
    return this.models.length;
  }

  push(token: Token): void {
    const { numbers } = this;
    numbers.push(token.offset);
    numbers.push(token.length);
    numbers.push(token.matchOffset);
    numbers.push(token.matchLength);
    numbers.push((token.atLineStart ? AT_LINE_START : 0) | (token.rejected ? REJECTED : 0));
    this.models.push(isPlain(token) ? this.modelFor(token) : token);
  }

  get last(): Token | undefined {
    return this.at(this.length - 1);
  }

  at(index: number): Token | undefined {
    const model = this.models[index] as Token | undefined;
    if (!model || !isPlain(model)) return model;
    const { data } = this.numbers;
    const row = index * NUMBERS_A_TOKEN;
    return {
      rule: model.rule,
      condition: model.condition,
      offset: data[row],
      length: data[row + 1],
      keptLength: data[row + 1],
      matchOffset: data[row + 2],
      matchLength: data[row + 3],
      atLineStart: (data[row + 4] & AT_LINE_START) !== 0,
      outcome: model.outcome,
      rejected: (data[row + 4] & REJECTED) !== 0,
      questions: undefined,
      rewritten: undefined,
      location: undefined,
    };
  }

  map<Result>(convert: (token: Token, index: number) => Result): Result[] {
    return this.models.map((_, index) => convert(this.at(index) as Token, index));
  }

  private modelFor(token: Token): Token {
    const latest = this.latestModels.get(token.rule);
    if (latest?.condition === token.condition && latest.outcome === token.outcome) return latest;
    // A copy, so that V8 goes on expecting the scanner's own tokens to die young.
    const model = { ...token };
    this.latestModels.set(token.rule, model);
    return model;
  }
}

function isPlain({ questions, rewritten, length, keptLength, location }: Token): boolean {
  return !questions && !rewritten && !location && keptLength === length;
}
