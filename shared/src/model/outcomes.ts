// The changes of start condition that some code can make, and what it can return, on any token and under any `#if`.
// That is what a map shows. What it does on one token is for evaluate/.
import { cached, groupBy, oncePer } from '../base/collections';
import { abbreviate } from '../base/wording';
import { parseStatements, spell, type Statement } from '../syntax/c-statements';
import { closingIndex, isChanged, isMember, textAt, type CToken } from '../syntax/c-tokens';
import type { ActionNode } from '../syntax/tree';
import { splitArguments, type Routine } from './code-index';
import { CONDITION_CHANGERS, describeEffect, effectsOf, type Effect, type Outcome } from './effects';
import type { Spec } from './spec';

interface Path extends Omit<Outcome, 'continues'> {
  exit?: 'break' | 'continue' | 'return' | 'end';
}

const MAX_PATHS = 24;
const MAX_INLINED_CALLS = 200;
const NAMES_THAT_AFFECT_SCANNING = [...CONDITION_CHANGERS, 'REJECT', 'yyterminate'];
const START: Path = { effects: [], returns: [] };

function signature({ effects }: Path): string {
  return effects.map(describeEffect).join('; ');
}

function united(paths: Path[]): Path {
  return { ...paths[0], returns: [...new Set(paths.flatMap(({ returns }) => returns))] };
}

function merged(paths: Path[]): Path[] {
  if (paths.length < 2) return paths;
  return [...groupBy(paths, (path) => `${path.exit ?? ''} ${signature(path)}`).values()]
    .slice(0, MAX_PATHS)
    .map(united);
}

function withEffect(path: Path, effect: Effect): Path {
  if (path.exit) return path;
  const ends = effect.kind === 'reject' || effect.kind === 'stop';
  return { ...path, effects: [...path.effects, effect], exit: ends ? 'end' : undefined };
}

function resuming(paths: Path[], ...exits: Path['exit'][]): Path[] {
  return paths.map((path) => (exits.includes(path.exit) ? { ...path, exit: undefined } : path));
}

/** Of a test, or of the head of a for loop. */
function constantTruth(condition: readonly CToken[]): boolean | undefined {
  const [first, second] = condition.flatMap(({ text }, index) => (text === ';' ? index : [])) as (number | undefined)[];
  const text = spell(first === undefined ? condition : condition.slice(first + 1, second));
  if (/^(?:0|false)$/.test(text)) return false;
  return /^(?:1|true)$/.test(text) || (text === '' && first !== undefined) ? true : undefined;
}

export const outcomesOf = oncePer((spec: Spec): Outcomes => new Outcomes(spec));

export type { Outcomes };

class Outcomes {
  private readonly known = new Map<ActionNode | undefined, Outcome[]>();
  private readonly inlinable: ReadonlySet<string>;
  private readonly inlining = new Set<Routine>();
  private inlinedCalls = 0;

  constructor(private readonly spec: Spec) {
    this.inlinable = spec.code().namesLeadingTo([...NAMES_THAT_AFFECT_SCANNING, 'return']);
  }

  /** The one that does least comes first. YY_USER_ACTION is included, unless `atEof`. */
  ofAction(action: ActionNode | undefined, atEof: boolean = false): Outcome[] {
    const compute = (): Outcome[] =>
      this.ofCode(this.spec.code().tokensOf(action), atEof ? undefined : 'YY_USER_ACTION', action?.start);
    return atEof ? compute() : cached(this.known, action, compute);
  }

  /** Of the code at an offset, after the macro `hook` if the spec defines it. */
  ofCode(tokens: readonly CToken[], hook?: string, offset: number = Infinity): Outcome[] {
    this.inlinedCalls = 0;
    const hooks = this.definitionsAt(hook ?? '', offset);
    const enders = hook === 'YY_USER_ACTION' ? this.definitionsAt('YY_BREAK', offset) : [];
    const ran = this.block(parseStatements(tokens), hooks.length > 0 ? this.call(hooks, [], [START]) : [START]);
    const paths = enders.length > 0 ? this.whileRunning(ran, (running) => this.call(enders, [], running)) : ran;
    return [...groupBy(paths, signature).values()]
      .map((group) => ({ ...united(group), continues: group.some(({ exit }) => exit !== 'return') }))
      .sort((a, b) => a.effects.length - b.effects.length);
  }

  /** A macro that is defined again among the rules has its new meaning from there on. */
  private definitionsAt(name: string, offset: number): Routine[] {
    const above = (this.spec.code().routines.get(name) ?? []).filter((routine) => routine.name.start < offset);
    const isAmongRules = (routine: Routine): boolean =>
      routine.name.start > (this.spec.tree.separators.at(0)?.start ?? Infinity);
    return above.some(isAmongRules) ? above.slice(-1) : above;
  }

  private block(statements: readonly Statement[], paths: Path[]): Path[] {
    return statements.reduce(
      (current, statement) => this.whileRunning(current, (running) => this.statement(statement, running)),
      paths,
    );
  }

  private whileRunning(paths: Path[], run: (running: Path[]) => Path[]): Path[] {
    const running = paths.filter(({ exit }) => !exit);
    return running.length === 0 ? paths : merged([...paths.filter(({ exit }) => exit), ...run(running)]);
  }

  private statement(statement: Statement, paths: Path[]): Path[] {
    switch (statement.kind) {
      case 'block':
        return this.block(statement.body, paths);
      case 'case':
        return paths;
      case 'expression':
        return this.expression(statement.tokens, paths, statement.opaque);
      case 'jump':
        return this.whileRunning(this.expression(statement.operand, paths), (running) =>
          running.map((path) => this.jump(statement.word, spell(statement.operand), path)),
        );
      case 'if':
        return this.whileRunning(this.expression(statement.condition, paths), (running) => {
          const truth = constantTruth(statement.condition);
          const taken = truth === false ? [] : this.block([statement.then], running);
          const skipped = truth === true ? [] : this.block(statement.otherwise ? [statement.otherwise] : [], running);
          return [...skipped, ...taken];
        });
      case 'loop':
        return this.loop(statement, paths);
      case 'switch':
        return this.whileRunning(this.expression(statement.subject, paths), (running) =>
          this.cases(statement, running),
        );
    }
  }

  private jump(word: string, operand: string, path: Path): Path {
    if (word === 'return')
      return { ...path, exit: 'return', returns: [abbreviate(operand.replace(/^\(([^()]*)\)$/, '$1'))] };
    if (word === 'break' || word === 'continue') return { ...path, exit: word };
    return { ...withEffect(path, { kind: 'unfollowed', text: `goto ${operand}` }), exit: 'end' };
  }

  /** A body counts as run once or not at all. */
  private loop({ condition, body, testsFirst }: Statement & { kind: 'loop' }, paths: Path[]): Path[] {
    const truth = constantTruth(condition);
    const entering = testsFirst ? this.expression(condition, paths) : paths;
    const once = this.block([body], entering);
    if (!testsFirst) return this.expression(condition, resuming(once, 'break', 'continue'));
    const leaving = truth === true ? once.filter(({ exit }) => exit && exit !== 'continue') : [...entering, ...once];
    return resuming(leaving.length > 0 ? leaving : once, 'break', 'continue');
  }

  private cases({ body }: Statement & { kind: 'switch' }, entering: Path[]): Path[] {
    let paths = body.some((each) => each.kind === 'case' && each.label.length === 0)
      ? []
      : entering.map((path): Path => ({ ...path, exit: 'break' }));
    for (const statement of body)
      paths = statement.kind === 'case' ? merged([...paths, ...entering]) : this.block([statement], paths);
    return resuming(paths, 'break');
  }

  private expression(tokens: readonly CToken[], entering: Path[], opaque: boolean = false): Path[] {
    let paths = entering;
    let optional = opaque;
    for (let at = 0; at < tokens.length; at++) {
      const { text } = tokens[at];
      optional ||= text === '?' || text === '&&' || text === '||' || text === '{';
      paths = this.foreignMacro(tokens, at, paths);
      if (!this.inlinable.has(text) || isMember(tokens, at)) continue;
      const close = textAt(tokens, at + 1) === '(' ? closingIndex(tokens, at + 1) : undefined;
      const given =
        close === undefined
          ? text === 'BEGIN'
            ? splitArguments(tokens.slice(at + 1))
            : undefined
          : splitArguments(tokens.slice(at + 2, close));
      const before = paths;
      paths = this.whileRunning(paths, (running) => this.invoke(text, given, running));
      if (optional) paths = merged([...before, ...paths]);
    }
    return paths;
  }

  /** A macro from another file that is given a start condition may well begin it. */
  private foreignMacro(tokens: readonly CToken[], at: number, paths: Path[]): Path[] {
    const { text } = tokens[at];
    const target = textAt(tokens, at + 1) === '(' ? this.spec.conditions.find(textAt(tokens, at + 2)) : undefined;
    if (!target || !/^[A-Z][A-Z_\d]+$/.test(text) || this.inlinable.has(text) || this.spec.code().routines.has(text))
      return paths;
    return merged([...paths, ...paths.map((path) => withEffect(path, { kind: 'begin', target }))]);
  }

  private invoke(name: string, given: CToken[][] | undefined, paths: Path[]): Path[] {
    const routines = this.spec
      .code()
      .routines.get(name)
      ?.filter(({ parameters }) => given !== undefined || !parameters);
    if (routines?.length) return this.call(routines, given ?? [], paths);
    const effects = effectsOf(name, given && (given.at(0) ?? []), this.spec.conditions);
    return effects.length === 0 ? paths : effects.flatMap((effect) => paths.map((path) => withEffect(path, effect)));
  }

  /** Several routines of one name are alternatives, chosen by the preprocessor or by overloading. */
  private call(routines: readonly Routine[], given: CToken[][], paths: Path[]): Path[] {
    return routines.flatMap((routine) => {
      const affectsScanning = this.spec.code().namesLeadingTo(NAMES_THAT_AFFECT_SCANNING).has(routine.name.text);
      if (this.inlining.has(routine) || (routine.kind === 'function' && !affectsScanning)) return paths;
      if (++this.inlinedCalls > MAX_INLINED_CALLS)
        return paths.map((path) => withEffect(path, { kind: 'unfollowed', text: routine.name.text }));
      this.inlining.add(routine);
      const after = this.block(parseStatements(substituted(routine, given)), paths);
      this.inlining.delete(routine);
      if (routine.kind === 'macro') return after;
      return after.map((path) => (path.exit === 'return' ? { ...path, exit: undefined, returns: [] } : path));
    });
  }
}

/** The body with arguments in place of the parameters that it does not change. */
function substituted({ body, parameters = [] }: Routine, given: CToken[][]): CToken[] {
  const constant = parameters.map((name) =>
    body.some(({ text }, index) => text === name && isChanged(body, index)) ? '' : name,
  );
  return body.flatMap((token) => {
    const index = token.kind === 'name' ? constant.indexOf(token.text) : -1;
    const argument = index < 0 ? undefined : given.at(index);
    return argument && argument.length < 100 ? argument : [token];
  });
}
