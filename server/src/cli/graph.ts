import { indices } from '../../../shared/src/base/collections';
import { conditionMap } from '../../../shared/src/explore/condition-map';
import { CONSTRUCTIONS, constructionsOf } from '../../../shared/src/explore/constructions';
import { neighbourhood, toDot } from '../../../shared/src/explore/diagram';
import { subjectOf, type Target } from '../../../shared/src/explore/subject';
import {
  ANALYSIS_FLAGS,
  ANALYSIS_HELP,
  analysisOptions,
  expectOperands,
  oneOf,
  parseFlags,
  positiveNumber,
  type Command,
} from './arguments';
import { displayName, loadSpec } from './load';
import { reportErrors } from './report';
import { EXIT, print, printError, UsageError } from './terminal';

const FLAGS = {
  ...ANALYSIS_FLAGS,
  rule: { type: 'string' },
  definition: { type: 'string' },
  condition: { type: 'string' },
  map: { type: 'boolean' },
  automaton: { type: 'string', default: 'minimal' },
  around: { type: 'string' },
} as const;

export const graphCommand: Command = {
  help: `Usage: lexwright graph [options] SPEC

Prints an automaton in Graphviz's DOT language: by default the minimal DFA of INITIAL.

  --rule N               of the rule with this number, as stats lists it
  --definition NAME      of a definition
  --condition NAME       of all the rules of a start condition
  --map                  not an automaton, but the start conditions and the rules that move between them
  --automaton KIND       nfa, subset, followpos or minimal
  --around STATE         only the states near this one
${ANALYSIS_HELP}
`,
  run(args: string[]): number {
    const { values, positionals } = parseFlags(args, FLAGS);
    expectOperands(positionals, 1);
    const [kind, target] = [oneOf('--automaton', values.automaton, CONSTRUCTIONS), targetOf(values)];
    const analysis = loadSpec(positionals[0], analysisOptions(values));
    if (reportErrors(displayName(positionals[0]), analysis, analysis.errorsInRules)) return EXIT.specErrors;
    if (target.kind === 'map') {
      print(conditionMap(analysis.spec).dot);
      return EXIT.fine;
    }
    const subject = subjectOf(analysis.spec, target);
    if (typeof subject === 'string') throw new UsageError(subject);
    const graph = constructionsOf(subject, analysis.budget)[kind]()?.graph;
    if (!graph) {
      printError('lexwright: this automaton is too large to build; try --automaton nfa, or raise --max-states\n');
      return EXIT.specErrors;
    }
    const all = indices(graph.stateCount);
    const focus = all.find((state) => graph.nameOf(state) === values.around);
    if (values.around !== undefined && focus === undefined) throw new UsageError(`there is no state ${values.around}`);
    print(toDot(graph, focus === undefined ? all : neighbourhood(graph, focus), subject.labels, false));
    return EXIT.fine;
  },
};

function targetOf({
  rule,
  definition,
  condition,
  map,
}: {
  rule?: string;
  definition?: string;
  condition?: string;
  map?: boolean;
}): Target {
  if ([rule, definition, condition, map].filter((value) => value !== undefined).length > 1)
    throw new UsageError('give only one of --rule, --definition, --condition and --map');
  if (rule !== undefined) return { kind: 'rule', number: positiveNumber('--rule', rule) };
  if (definition !== undefined) return { kind: 'definition', name: definition };
  return map ? { kind: 'map' } : { kind: 'condition', name: condition ?? 'INITIAL' };
}
