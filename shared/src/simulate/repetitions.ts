// Tells when the scanner is going round in a circle.
import type { Execution } from '../evaluate/execution';

export class Repetitions {
  /** How often the scanner may come back to one place while its variables still change. */
  static readonly LIMIT = 1000;
  private readonly visits = new Map<string, { count: number; changeCount: number }>();
  private furthest: number;
  private changeCount = 0;

  constructor(private readonly run: Execution) {
    this.furthest = run.path.cursor;
  }

  /** Is asked after each action. `mayChangeLater` says that other code runs before the next one. */
  isStuck(mayChangeLater: boolean): boolean {
    const { run, visits } = this;
    const { cursor, condition, atLineStart, stack, wantsMore, textStart } = run.path;
    if (cursor > this.furthest) {
      this.furthest = cursor;
      if (visits.size > 0) visits.clear();
      return false;
    }
    if (mayChangeLater || run.memory.hasChanged([run.yytext, run.yyleng, run.textArray])) this.changeCount++;
    // A stack that keeps growing counts as the same.
    const state = `${cursor} ${condition} ${atLineStart} ${wantsMore && textStart} ${Math.min(stack?.depth ?? 0, Repetitions.LIMIT)}`;
    const last = visits.get(state);
    const count = (last?.count ?? 0) + 1;
    visits.set(state, { count, changeCount: this.changeCount });
    return last?.changeCount === this.changeCount || count > Repetitions.LIMIT;
  }
}
