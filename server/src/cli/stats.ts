import {
  surroundingsOf,
  COMMON_FLAGS,
  COMMON_HELP,
  expectOperands,
  parseFlags,
  wantsJson,
  type Command,
} from './arguments';
import { displayName, loadSpec } from './load';
import { reportErrors } from './report';
import { EXIT, formatTable, print, toJson } from './terminal';

export const statsCommand: Command = {
  help: `Usage: lexwright stats [options] SPEC

Counts the automaton states of each rule, definition and start condition, and of the whole scanner.

${COMMON_HELP}
`,
  run(args: string[]): number {
    const { values, positionals } = parseFlags(args, COMMON_FLAGS);
    expectOperands(positionals, 1);
    const json = wantsJson(values.format);
    const service = loadSpec(positionals[0], surroundingsOf(values));
    const failed = reportErrors(displayName(positionals[0]), service, service.errors());
    const counts = service.statistics();
    if (json) print(`${toJson(counts, 2)}\n`);
    else {
      const patterns = service.rulePatterns();
      const columns = ['NFA', 'DFA', 'direct', 'minimal'];
      const tables = [
        [
          ['Rule', 'Line', ...columns, 'Pattern'],
          ...counts.rules.map((row) => [
            row.rule,
            row.line,
            row.nfaStates,
            row.dfaStates,
            row.directDfaStates,
            row.minimalStates,
            patterns[row.rule - 1],
          ]),
        ],
        [
          ['Definition', 'Line', ...columns],
          ...counts.definitions.map((row) => [
            row.name,
            row.line,
            row.nfaStates,
            row.dfaStates,
            row.directDfaStates,
            row.minimalStates,
          ]),
        ],
        [
          ['Condition', 'Rules', 'NFA', 'DFA', 'minimal'],
          ...[...counts.conditions, { ...counts.scanner, name: '(whole scanner)' }].map((row) => [
            row.name,
            row.rules,
            row.nfaStates,
            row.dfaStates,
            row.minimalStates,
          ]),
        ],
      ];
      print(
        tables
          .filter((rows) => rows.length > 1)
          .map(formatTable)
          .join('\n'),
      );
    }
    return failed ? EXIT.specErrors : EXIT.fine;
  },
};
