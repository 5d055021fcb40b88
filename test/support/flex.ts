import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tokenizeC } from '../../shared/src/syntax/c-tokens';
import { folderWith, run } from './tools';

const NOT_A_COMPLAINT = /warning,|^flex version|^ |^\S+ (?:results|entails)|^$/;

async function runFlex(spec, flags) {
  const cwd = folderWith();
  // File options are overridden, to keep all output in this folder.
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
  const { status, stdout, stderr } = await run('flex', [...flags, '-o', 'outfile'], { cwd, input: harmless });
  return {
    output: stdout + (existsSync(join(cwd, 'outfile')) ? readFileSync(join(cwd, 'outfile'), 'latin1') : ''),
    messages: stderr,
    refuses: status !== 0 || stderr.split('\n').some((line) => !NOT_A_COMPLAINT.test(line)),
  };
}

/** The C tokens of flex's scanner, or nothing if it refuses the spec. Equal tokens scan every input alike. */
export async function scannerByFlex(spec) {
  // A fix may add the option stack, which adds only functions.
  const { output, refuses } = await runFlex(spec, ['--noline', '--stack']);
  if (refuses) return undefined;
  const tokens = tokenizeC(output, { start: 0, end: output.length }).filter(({ parts }) => parts?.[0]?.text !== 'line');
  return tokens
    .flatMap((token) => token.parts ?? token)
    .map(({ text }) => text)
    .join(' ');
}

/** What the installed flex makes of a spec. Dead rules are given by number, since flex's line numbers drift. */
export async function askFlex(spec) {
  // The debug flag adds a table of each rule's line.
  const { output, messages, refuses } = await runFlex(spec, ['-d']);
  const ruleLines = /yy_rule_linenum\[\d+\] =\s*\{([^}]*)\}/.exec(output)?.[1].split(',').map(Number) ?? [];
  const deadLines = [...messages.matchAll(/:(\d+): warning, rule cannot be matched/g)].map((match) => Number(match[1]));
  return {
    refuses,
    messages,
    /** For each dead rule, the numbers that it may have: flex gives rules joined by | one line. */
    deadRules: deadLines
      .map((dead) => ruleLines.flatMap((line, number) => (line === dead ? [number] : [])))
      .filter((numbers) => numbers.length > 0),
  };
}
