// Compiles statements. A jump sets `run.seeking`, and the statements around its label then lead straight to it.
import { tokensOf, type Expression, type Source, type Statement } from '../c/tree';
import { INT, promoted } from '../c/types';
import { converter } from './arithmetic';
import type { Completion, Site } from './branching';
import { compileExpression } from './expressions';
import { converterFor } from './objects';
import { noteReturn } from './returns';
import type { Code, Run, Scope } from './scope';
import { areEqual, Named, numberOf, truthOf, UNKNOWN, type Value } from './values';
import { compileDeclaration } from './variables';

export interface Step {
  run: (run: Run) => Completion;
  /** The names of the labels inside it, and the cases that no switch inside it has taken. */
  labels: readonly Label[];
  /** It does nothing, apart from ending in the same way each time. */
  isFixed?: boolean;
  /** The same holds, but for what it prints. */
  onlyPrints?: boolean;
  isEmpty?: boolean;
}

interface Case {
  source: Source;
  /** Missing for `default`. */
  matches?: (subject: Value, run: Run) => boolean | undefined;
}

type Label = string | Case;

/** A loop whose every round may leave it is unrolled this often, and then summed up. */
const MAX_UNSURE_ROUNDS = 6;

function plain(run: Step['run']): Step {
  return { run, labels: [] };
}

export function compileStatement(node: Statement, scope: Scope): Step {
  switch (node.kind) {
    case 'expression': {
      if (node.expression.kind === 'name' && node.expression.name === 'REJECT')
        return plain((run) => (run.note({ kind: 'reject' }), 'reject'));
      if (isForeignReturn(node.expression, scope)) return compileForeignReturn(node.expression, scope);
      const { value, constant } = compileExpression(node.expression, scope);
      // A name from another file that stands by itself is a macro.
      if (constant instanceof Named && constant.value === undefined)
        return plain((run) => (run.foreignCalls.add(constant.name), 'normal'));
      return plain((run) => (value(run), 'normal'));
    }
    case 'declaration':
      return declaration(compileDeclaration(node, scope));
    case 'block': {
      const inner = scope.inner();
      return sequence(node.body.map((each) => compileStatement(each, inner)));
    }
    case 'if':
      return compileIf(node, scope);
    case 'loop':
      return compileLoop(node, scope);
    case 'switch':
      return compileSwitch(node, scope);
    case 'case':
      return landing(compileCase(node, scope));
    case 'label':
      return landing(node.name);
    case 'goto':
      return plain((run) => ((run.seeking = node.name), 'goto'));
    case 'break':
    case 'continue':
      return { ...plain(() => node.kind), isFixed: true };
    case 'return':
      return compileReturn(node.value, scope);
    case 'unreadable':
      return unreadable(node, scope);
  }
}

export function declaration(actions: readonly ((run: Run) => void)[]): Step {
  return plain((run) => {
    for (const action of actions) action(run);
    return 'normal';
  });
}

function landing(label: Label): Step {
  return { labels: [label], run: (run) => ((run.seeking = undefined), 'normal') };
}

export function sequence(steps: readonly Step[]): Step {
  if (steps.length === 1) return steps[0];
  const entries = new Map<unknown, number>(
    steps.flatMap(({ labels }, index) => labels.map((label) => [label, index] as const)),
  );
  const runs = steps.map(({ run }) => run);
  const run = (run: Run): Completion => {
    run.step(runs.length);
    for (let index = run.seeking === undefined ? 0 : (entries.get(run.seeking) ?? 0); index < runs.length; index++) {
      const completion = runs[index](run);
      if (completion !== 'normal') return completion;
    }
    return 'normal';
  };
  const isEmpty = steps.every((step) => step.isEmpty);
  return { run, isEmpty, isFixed: steps.every((step) => step.isFixed), labels: [...entries.keys()] as Label[] };
}

function compileIf(node: Statement & { kind: 'if' }, scope: Scope): Step {
  const test = compileExpression(node.condition, scope).value;
  const [then, otherwise] = [
    compileStatement(node.then, scope),
    node.otherwise ? compileStatement(node.otherwise, scope) : sequence([]),
  ];
  const site = scope.program.siteOf(node.condition.source, [node.then.source, node.otherwise?.source]);
  const run = (run: Run): Completion => {
    const truth = run.seeking === undefined ? truthOf(test(run)) : then.labels.includes(run.seeking as Label);
    if (truth === undefined) return run.branch(site, (holds) => (holds ? then : otherwise).run(run));
    return truth ? then.run(run) : otherwise.run(run);
  };
  return { run, labels: [...then.labels, ...otherwise.labels] };
}

function compileLoop(node: Statement & { kind: 'loop' }, scope: Scope): Step {
  const [test, advance] = [node.condition, node.step].map((each) => each && compileExpression(each, scope).value);
  const body = compileStatement(node.body, scope);
  const site = scope.program.siteOf(node.condition?.source ?? node.source, [node.source], true);
  const round = (run: Run): Completion => {
    run.step();
    const since = run.departures.length;
    const completion = run.rejoin(since, 'continue', body.run(run));
    if (completion === 'normal') advance?.(run);
    return completion;
  };
  const rounds = (run: Run): Completion => {
    let [skipsTest, unsureRounds] = [!node.testsFirst || run.seeking !== undefined, 0];
    for (; ; skipsTest = false) {
      let truth = skipsTest || !test ? true : truthOf(test(run));
      // Outside actions, a loop around yylex() goes on while there are tokens.
      if (truth === undefined && !run.isInAction && site.choiceOutsideActions() !== undefined)
        truth = site.choiceOutsideActions() && run.host.canScan();
      if (truth === false) return 'normal';
      if (
        truth === undefined ||
        (unsureRounds > 0 && (unsureRounds > MAX_UNSURE_ROUNDS || run.summedUpLoops.has(site)))
      )
        return run.repeatUnknownTimes(site, () => {
          const completion = round(run);
          if (completion === 'normal') test?.(run);
          return completion;
        });
      const since = run.departures.length;
      const completion = round(run);
      if (completion !== 'normal') return completion;
      if (run.departures.length > since) unsureRounds++;
    }
  };
  return {
    labels: body.labels,
    run: (run) => {
      const since = run.departures.length;
      return run.rejoin(since, 'break', rounds(run));
    },
  };
}

function compileCase({ value, last, source }: Statement & { kind: 'case' }, scope: Scope): Case {
  if (!value) return { source };
  const [low, high] = [compileExpression(value, scope), last && compileExpression(last, scope)];
  if (!high) return { source: value.source, matches: (subject, run) => areEqual(subject, low.value(run)) };
  return {
    source: value.source,
    matches: (subject, run) => {
      const [number, from, to] = [subject, low.value(run), high.value(run)].map(numberOf);
      return number === undefined || from === undefined || to === undefined
        ? undefined
        : from <= number && number <= to;
    },
  };
}

function compileSwitch(node: Statement & { kind: 'switch' }, scope: Scope): Step {
  const subject = compileExpression(node.subject, scope);
  const body = compileStatement(node.body, scope);
  const cases = body.labels.filter((label) => typeof label !== 'string');
  const sites = cases.map((each): Site => {
    const whole = scope.program.siteOf(node.subject.source, [node.body.source]);
    return {
      text: () => `${whole.text()} == ${scope.program.textOf(each.source)}`,
      choiceOutsideActions: () => whole.choiceOutsideActions() && false,
    };
  });
  const convert = converter(subject.type.kind === 'integer' ? promoted(subject.type) : INT);
  const enter = (run: Run, label: unknown): Completion => {
    if (label === undefined) return 'normal';
    const since = run.departures.length;
    run.seeking = label;
    return run.rejoin(since, 'break', body.run(run));
  };
  const fallback = cases.find(({ matches }) => !matches);
  const run = (run: Run): Completion => {
    if (run.seeking !== undefined) return enter(run, run.seeking);
    const value = convert(subject.value(run));
    // No two cases are equal, so one that is known to match is the one.
    const possible: number[] = [];
    for (let index = 0; index < cases.length; index++) {
      const { matches } = cases[index];
      const match = matches ? matches(value, run) : false;
      if (match) return enter(run, cases[index]);
      if (match === undefined) possible.push(index);
    }
    const from = (next: number): Completion =>
      next === possible.length
        ? enter(run, fallback)
        : run.branch(sites[possible[next]], (holds) => (holds ? enter(run, cases[possible[next]]) : from(next + 1)));
    return from(0);
  };
  return { run, labels: body.labels.filter((label) => typeof label === 'string') };
}

function compileReturn(node: Expression | undefined, scope: Scope): Step {
  const { program, routine } = scope;
  const code: Code | undefined = node && compileExpression(node, scope);
  const convert = converterFor(routine?.result ?? INT, program);
  const note = routine?.isAction ? noteReturn(node ? program.textOf(node.source) : '', code) : undefined;
  const run = (run: Run): Completion => {
    const value = code ? code.value(run) : UNKNOWN;
    if (note) note(run, value);
    else run.path.result = convert(value);
    return 'return';
  };
  return { run, labels: [], isFixed: code?.constant !== undefined };
}

/** Such as `RETURN_TOKEN(x)` or `debug_return`, from a header. */
function isForeignReturn(node: Expression, scope: Scope): boolean {
  const callee = node.kind === 'call' ? node.callee : node;
  if (callee.kind !== 'name' || !/(?:^|_)return(?:_|$)/i.test(callee.name)) return false;
  return !scope.program.functions.has(callee.name) && !scope.find(callee.name)?.place;
}

/** By its name it returns, but that is not known. */
function compileForeignReturn(node: Expression, scope: Scope): Step {
  const { program } = scope;
  const call = compileExpression(node, scope).value;
  const leaving = compileReturn(node.kind === 'call' && node.operands.length === 1 ? node.operands[0] : node, scope);
  const site: Site = { text: () => `${program.textOf(node.source)} returns`, choiceOutsideActions: () => true };
  return plain((run) => run.branch(site, (holds) => (holds ? leaving.run(run) : (call(run), 'normal'))));
}

/** Whatever variables it names may have changed. If it also names something of the scanner, the user is told. */
function unreadable({ source }: Statement, scope: Scope): Step {
  const { program } = scope;
  const tokens = tokensOf(source);
  const text = program.textOf(source);
  const variables = [...new Set(tokens.map((token) => token.text))].flatMap((name) => scope.find(name)?.place ?? []);
  const returns = tokens.at(0)?.text === 'return';
  const matters = program.affectsScanning({ ...source, from: source.from + Number(returns) });
  const note = returns && scope.routine?.isAction ? noteReturn(text.replace(/^return ?|;$/g, '')) : undefined;
  return plain((run) => {
    for (const place of variables) {
      const block = place(run)?.block;
      if (block) run.memory.forget(block);
    }
    run.memory.forgetShared();
    if (matters && run.isInAction)
      run.ask(text, `This cannot be evaluated, and may affect the scanner: ${text}`, ['go on with the sample']);
    else run.notes.add(`Some statements are not C that can be evaluated, so what they compute or print is unknown.`);
    run.path.result = UNKNOWN;
    note?.(run, UNKNOWN);
    return returns ? 'return' : 'normal';
  });
}
