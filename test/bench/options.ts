// What the options `unicode` and `locations` cost, against the same scanner without them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, folderWith } from '../support/tools';
import { benchEditor } from './editor';
import { INPUTS } from './inputs';
import { LARGE_WORKLOADS } from './large';
import { fastest, median, printTable, runInTurns, timed } from './measure';

const MEGABYTES = 16;
const ROUNDS = 31;

const BY_HAND = String.raw`%top{
struct place { int first_line, first_column, last_line, last_column; } yylocation = {1, 1, 1, 1};
#define COUNT_PLACE { int i_; \
    yylocation.first_line = yylocation.last_line; yylocation.first_column = yylocation.last_column; \
    for (i_ = 0; i_ < yyleng; i_++) \
        if (yytext[i_] == '\n') { yylocation.last_line++; yylocation.last_column = 1; } else yylocation.last_column++; }
}
`;

function withHandWrittenLocations(spec) {
  const hook = '#define YY_USER_ACTION';
  return (
    BY_HAND + (spec.includes(hook) ? spec.replace(hook, `${hook} COUNT_PLACE`) : `%{\n${hook} COUNT_PLACE\n%}\n${spec}`)
  );
}

/** Names become XID identifiers. */
function withUnicode(spec) {
  return `%option unicode\n${spec.replace(/^\[a-z_\]\[a-z_0-9\$\]\*|^\{letter\}\(\{letter\}\|\{digit\}\)\*/m, (name) => String.raw`[\p{XID_Start}_][\p{XID_Continue}${name.includes('$') ? '$' : ''}]*`)}`;
}

const VARIANTS = {
  Plain: (spec) => spec,
  unicode: withUnicode,
  locations: (spec) => `%option locations\n${spec}`,
  'Locations by hand': withHandWrittenLocations,
};

function compare(name, spec, input) {
  const cwd = folderWith({ input: input(MEGABYTES * 1e6).map((byte) => (byte < 128 ? byte : 63)) });
  const builds = Object.entries(VARIANTS).map(([variant, change], index) => {
    timed(CLI, ['generate', '-o', `${index}.c`, join(folderWith({ 'spec.l': change(spec) }), 'spec.l')], { cwd });
    timed('gcc', ['-O2', '-o', `${index}`, `${index}.c`], { cwd });
    return { variant, program: join(cwd, `${index}`), times: [] };
  });
  runInTurns(name, join(cwd, 'input'), builds, ROUNDS);
  const speeds = builds.map(({ variant, times }) => [variant, Math.round((MEGABYTES * 1000) / fastest(times))]);
  return { Workload: name, ...Object.fromEntries(speeds) };
}

export async function benchOptions() {
  const small = Object.entries(INPUTS).map(([name, input]) =>
    compare(name, readFileSync(join(__dirname, 'workloads', `${name}.l`), 'utf8'), input),
  );
  const { spec, input } = LARGE_WORKLOADS.query;
  printTable(`MB/s on ASCII: ${MEGABYTES} MB, gcc -O2, fastest of ${ROUNDS}`, [
    ...small,
    compare('query', spec, input),
  ]);

  const hundredKeywords = spec.replace(/^\w+ return (\d+);\n/gm, (rule, token) => (token < 400 ? rule : ''));
  const cwd = folderWith({ 'xid.l': withUnicode(hundredKeywords) });
  const medianOfThree = (program, args) => Math.round(median([0, 1, 2].map(() => timed(program, args, { cwd }).ms)));
  printTable('100 caseless keywords and XID identifiers', [
    {
      'generate (ms)': medianOfThree(CLI, ['generate', 'xid.l']),
      'gcc -O2 (ms)': medianOfThree('gcc', ['-O2', '-c', 'lex.yy.c']),
    },
  ]);
  await benchEditor([join(cwd, 'xid.l')], false);
}
