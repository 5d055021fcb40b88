// What happens at a test whose value is not known. Both ways are run, and where they meet again their states are merged,
// so that what differs becomes unknown. Only if the scanner itself would go on differently does the test decide anything.
// Then the action starts over, and this time asks at that test. No path is run twice for a test that decides nothing, so the
// work grows with the size of an action and not with the number of its paths.
import { describeEffect, scanningEffects } from '../model/effects';
import { either } from './either';
import { Execution, Halted } from './execution';
import type { MemorySnapshot } from './memory';
import { eitherText, scansAlike, type Path } from './path';
import type { Shortcut } from './shortcuts';

/** How a statement ends. */
export type Completion = 'normal' | 'break' | 'continue' | 'return' | 'goto' | 'reject';

/** A test in the source. */
export interface Site {
  /** As C. */
  text(): string;
  /** For the program's own main(), which cannot start over: the way to take, or nothing if both can be tried. */
  choiceOutsideActions(): boolean | undefined;
}

interface State {
  path: Path;
  memory: MemorySnapshot;
  terminator: number;
  seeking: unknown;
}

/** A way that has left its statement early, and waits for the other to catch up. */
interface Departure extends State {
  completion: Completion;
  site: Site;
  /** The test's value on this way. */
  holds: boolean;
}

interface Decision {
  assumed: boolean;
  /** What happens if the test fails, and if it holds. */
  outcomes: [string, string];
}

class Undecided extends Error {}

const UNDECIDED = new Undecided();
/** A decided test costs another run of the action. */
const MAX_DECISIONS = 2000;

export class BranchingExecution extends Execution {
  isInAction = false;
  forkCount = 0;
  readonly shortcuts = new Map<object, Shortcut>();
  departures: Departure[] = [];
  /** It is no use to unroll these again, and loops inside loops would take long. */
  readonly summedUpLoops = new Set<Site>();
  private readonly decisions = new Map<Site, Decision>();
  /** The tests with a way that did not end. To try it again for each token would take too long. */
  private readonly costlyDecisions = new Map<Site, Decision>();
  private hasTriedEndlessWay = false;

  /** Runs an action until every test that decides something has been asked. */
  untilDecided<Result>(action: () => Result): Result {
    const { path, frame, frameBirth, callDepth, departures } = this;
    const { terminator } = this.buffer;
    const saved = { ...path };
    if (this.decisions.size > 0) this.decisions.clear();
    this.isInAction = true;
    try {
      for (;;) {
        if (departures.length > 0 || this.departures.length > 0) this.departures = [];
        this.callDepth = 0;
        try {
          return action();
        } catch (error) {
          if (error !== UNDECIDED) throw error;
          if (this.decisions.size > MAX_DECISIONS) throw new Halted('endless');
          this.host.checkpoint();
          this.memory.restore();
          this.path = { ...saved };
          this.buffer.terminator = terminator;
          this.seeking = undefined;
        }
      }
    } finally {
      this.isInAction = false;
      this.frame = frame;
      this.frameBirth = frameBirth;
      this.callDepth = callDepth;
      this.departures = departures;
    }
  }

  /** The way to take, if the test has been found to decide something. */
  decided(site: Site): boolean | undefined {
    if (!this.isInAction) return site.choiceOutsideActions();
    const decision = this.decisions.get(site) ?? this.costlyDecisions.get(site);
    if (!decision) return undefined;
    const text = site.text();
    const options = [`${decision.outcomes[0]}, if !(${text})`, `${decision.outcomes[1]}, if ${text}`];
    const isFirst = !this.path.questions.some(({ id, options: others }) => id === 'branch' && others[1] !== options[1]);
    const prompt = `The action tests ${text}, which is not known here. Which branch runs?`;
    return this.ask(isFirst ? 'branch' : `branch ${text}`, prompt, options, Number(decision.assumed)) === 1;
  }

  branch(site: Site, way: (holds: boolean) => Completion): Completion {
    const decided = this.decided(site);
    if (decided !== undefined) return way(decided);
    const before = this.capture();
    const first = { completion: this.attempt(way, true), ...this.capture(), site, holds: true };
    this.resume(before);
    const second = this.attempt(way, false);
    if (first.completion instanceof Halted || second instanceof Halted) {
      if (first.completion instanceof Halted && second instanceof Halted) throw second;
      this.requireDecision(
        first,
        [first.completion, second].map((each) => (each instanceof Halted ? 'the program stops' : '')),
      );
    }
    const departure = first as Departure;
    if (departure.completion === second && departure.seeking === this.seeking) this.merge(departure);
    else if (departure.completion !== 'normal') this.departures.push(departure);
    else {
      this.departures.push({ ...this.capture(), completion: second, site, holds: false });
      this.resume(departure);
      return 'normal';
    }
    return second;
  }

  /** Where a statement takes in the ways that have left it with `completion`. `since` counts the departures before it began. */
  rejoin(since: number, completion: Completion, current: Completion): Completion {
    let result = current === completion ? 'normal' : current;
    for (let index = this.departures.length - 1; index >= since; index--) {
      const departure = this.departures[index];
      if (departure.completion !== completion) continue;
      this.departures.splice(index, 1);
      if (result === 'normal') this.merge(departure);
      else this.swapWith(departure, result);
      result = 'normal';
    }
    return result;
  }

  /** Sets the current way aside, and goes on with one that has left early. */
  swapWith(departure: Departure, current: Completion): void {
    this.departures.push({ ...this.capture(), completion: current, site: departure.site, holds: !departure.holds });
    this.resume(departure);
  }

  /** Runs rounds of a loop that may end before any of them, until one more tells nothing new. */
  repeatUnknownTimes(site: Site, round: () => Completion): Completion {
    const decided = this.decided(site);
    if (decided !== undefined) return decided ? round() : 'normal';
    this.summedUpLoops.add(site);
    for (;;) {
      const skipped: Departure = { ...this.capture(), completion: 'normal', site, holds: false };
      const completion = this.attempt(round, true);
      if (completion instanceof Halted) this.requireDecision(skipped, ['', 'the program stops']);
      if (completion !== 'normal') this.swapWith(skipped, completion);
      if (completion !== 'normal' || !this.merge(skipped, true)) return 'normal';
    }
  }

  /** `endings` say how the other way and this one end, where that alone tells them apart. */
  requireDecision(other: Omit<Departure, 'completion'>, endings: readonly string[] = ['', '']): never {
    if (!this.isInAction) throw new Halted('exit');
    const ways = [other.path, this.path].map((path, index) => {
      const steps = [...scanningEffects(path.effects).map(describeEffect), ...(endings[index] ? [endings[index]] : [])];
      const finishes = /returns 0/.test(endings[index]) || path.effects.some(({ kind }) => kind === 'stop');
      const stops = /stops/.test(endings[index]) || finishes !== this.isAtEof;
      const stalls = path.cursor <= path.textStart && path.effects.every(({ kind }) => kind === 'less');
      return {
        text: steps.join('; ') || 'no change to the scanner',
        oddness: 1e6 * Number(stops) + 1e3 * path.alarms + 100 * Number(stalls) + steps.length,
      };
    });
    const [failing, holding] = other.holds ? ways.reverse() : ways;
    const isNew = !this.decisions.has(other.site);
    const decisions = this.hasTriedEndlessWay ? this.costlyDecisions : this.decisions;
    this.hasTriedEndlessWay = false;
    decisions.set(other.site, { assumed: holding.oddness < failing.oddness, outcomes: [failing.text, holding.text] });
    throw isNew ? UNDECIDED : new Halted('endless');
  }

  /** Returns whether the result says any less than the other state did. */
  merge(other: Omit<Departure, 'completion'>, generalizes: boolean = false): boolean {
    const [ours, theirs] = [this.path, other.path];
    if (!scansAlike(ours, theirs) || this.memory.differsIn(this.buffer, other.memory)) this.requireDecision(other);
    const [first, second] = other.holds ? [theirs, ours] : [ours, theirs];
    this.path = {
      ...ours,
      effects: theirs.effects.length < ours.effects.length ? theirs.effects : ours.effects,
      questions: theirs.questions.length > ours.questions.length ? theirs.questions : ours.questions,
      printed: eitherText(theirs.printed, ours.printed),
      alarms: Math.min(ours.alarms, theirs.alarms),
      result: either(first.result, second.result),
      returns: first.returns === second.returns ? first.returns : [...new Set([...first.returns, ...second.returns])],
      continues: ours.continues || theirs.continues,
    };
    this.step(1 + (this.memory.journalLength >> 3));
    return this.memory.merge(other.memory, generalizes);
  }

  private attempt(way: (holds: boolean) => Completion, holds: boolean): Completion | Halted {
    const { frame, frameBirth, callDepth } = this;
    try {
      return way(holds);
    } catch (error) {
      if (!(error instanceof Halted)) throw error;
      [this.frame, this.frameBirth, this.callDepth] = [frame, frameBirth, callDepth];
      this.hasTriedEndlessWay = error.reason === 'endless';
      if (this.hasTriedEndlessWay) this.allowSteps(STEPS_AFTER_ENDLESS_WAY);
      return error;
    }
  }

  private capture(): State {
    this.forkCount++;
    this.host.onFork?.();
    this.step(1 + (this.memory.journalLength >> 3));
    return {
      path: { ...this.path },
      memory: this.memory.snapshot(),
      terminator: this.buffer.terminator,
      seeking: this.seeking,
    };
  }

  private resume({ path, memory, terminator, seeking }: State): void {
    this.path = { ...path };
    this.memory.restore(memory);
    this.buffer.terminator = terminator;
    this.seeking = seeking;
  }
}

/** Enough to tell whether the other way ends. */
const STEPS_AFTER_ENDLESS_WAY = 20_000;
