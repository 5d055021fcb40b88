import { CONSTRUCTIONS, type AutomatonTarget } from '../../../shared/src/service';
import {
  ANALYSIS_FLAGS,
  ANALYSIS_HELP,
  surroundingsOf,
  expectOperands,
  parseChoice,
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
    const [kind, target] = [parseChoice('--automaton', values.automaton, CONSTRUCTIONS), targetOf(values)];
    const service = loadSpec(positionals[0], surroundingsOf(values));
    if (reportErrors(displayName(positionals[0]), service, service.errorsInRules())) return EXIT.specErrors;
    const result = service.dot(target, kind, values.around);
    if ('missing' in result) throw new UsageError(result.missing);
    if ('isTooLarge' in result) {
      printError('lexwright: this automaton is too large to build; try --automaton nfa, or raise --max-states\n');
      return EXIT.specErrors;
    }
    print(result.dot);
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
}): AutomatonTarget {
  if ([rule, definition, condition, map].filter((value) => value !== undefined).length > 1)
    throw new UsageError('give only one of --rule, --definition, --condition and --map');
  if (rule !== undefined) return { kind: 'rule', number: positiveNumber('--rule', rule) };
  if (definition !== undefined) return { kind: 'definition', name: definition };
  return map ? { kind: 'map' } : { kind: 'condition', name: condition ?? 'INITIAL' };
}
