import { Analysis } from '../../../shared/src/analysis';
import { SEVERITIES, type Finding } from '../../../shared/src/base/finding';
import { plural } from '../../../shared/src/base/wording';
import { decode, FileError, readBytes } from '../files/read';
import { budgetOf, COMMON_FLAGS, COMMON_HELP, expectOperands, parseFlags, wantsJson, type Command } from './arguments';
import { displayName } from './load';
import { findingAsJson, findingAsText, type JsonFinding } from './report';
import { EXIT, print, printEach, printError, toJson } from './terminal';

export const checkCommand: Command = {
  help: `Usage: lexwright check [options] SPEC...

Reports the mistakes in each spec. A SPEC of - is standard input.

${COMMON_HELP}
`,
  run(args: string[]): number {
    const { values, positionals } = parseFlags(args, COMMON_FLAGS);
    expectOperands(positionals, Infinity);
    const [json, budget] = [wantsJson(values.format), budgetOf(values['max-states'])];
    const all: JsonFinding[] = [];
    let unreadable = false;
    for (const path of positionals) {
      try {
        const { spec, findings } = new Analysis(decode(readBytes(path)).text, { budget });
        for (const finding of findings) all.push(findingAsJson(displayName(path), spec, finding));
        if (!json) printEach(findings.map((finding: Finding) => findingAsText(displayName(path), spec, finding)));
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        printError(`lexwright: ${error.message}\n`);
        unreadable = true;
      }
    }
    const counts = SEVERITIES.map((severity) => all.filter((finding) => finding.severity === severity).length);
    const summary = SEVERITIES.flatMap((severity, index) =>
      counts[index] > 0 ? plural(counts[index], severity === 'information' ? 'note' : severity) : [],
    );
    if (json) print(`${toJson(all, 2)}\n`);
    else if (!unreadable) print(`${summary.join(', ') || 'No problems found'}.\n`);
    return unreadable ? EXIT.usage : counts[0] > 0 ? EXIT.specErrors : EXIT.fine;
  },
};
