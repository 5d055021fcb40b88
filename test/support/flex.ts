import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, run } from './tools';

const NOT_A_COMPLAINT = /warning,|^flex version|^ |^\S+ (?:results|entails)|^$/;

/** What the installed flex makes of a spec. Dead rules are given by number, since flex's line numbers drift. */
export async function askFlex(spec) {
  const cwd = folderWith();
  // The debug flag adds a table of each rule's line. File options are overridden, to keep all output in this folder.
  const harmless = Buffer.from(
    Buffer.from(spec)
      .toString('latin1')
      .replace(
        /\b(outfile|header(?:-file)?|tables-file)[ \t]*=[ \t]*"[^"\n]*"/gi,
        (_, name) => `${name}="${name.toLowerCase()}"`,
      )
      .replace(/^(%option.*)\bno(?:debug|warn)\b/gim, '$1'),
    'latin1',
  );
  const { status, stdout, stderr } = await run('flex', ['-d', '-o', 'outfile'], { cwd, input: harmless });
  const output = stdout + (existsSync(join(cwd, 'outfile')) ? readFileSync(join(cwd, 'outfile'), 'latin1') : '');
  const ruleLines = /yy_rule_linenum\[\d+\] =\s*\{([^}]*)\}/.exec(output)?.[1].split(',').map(Number) ?? [];
  const deadLines = [...stderr.matchAll(/:(\d+): warning, rule cannot be matched/g)].map((match) => Number(match[1]));
  return {
    refuses: status !== 0 || stderr.split('\n').some((line) => !NOT_A_COMPLAINT.test(line)),
    messages: stderr,
    /** For each dead rule, the numbers that it may have: flex gives rules joined by | one line. */
    deadRules: deadLines
      .map((dead) => ruleLines.flatMap((line, number) => (line === dead ? [number] : [])))
      .filter((numbers) => numbers.length > 0),
  };
}
