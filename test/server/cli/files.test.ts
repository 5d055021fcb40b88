import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PAST_THE_LIMITS } from '../../support/extremes';
import { CLI, eachInParallel, folderWith, lexwright, run, runOk } from '../../support/tools';

const SPEC = '%option main\nw [a-z]+\n%%\n{w}|"é" printf("<%s>", yytext);\nif ;\n\\n ;\n';
const SAMPLE = 'if é\nx\n';
const FORMS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'CR LF': (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
};

async function results(spec, sample) {
  const cwd = folderWith({ 's.l': spec, sample });
  const outputs = await Promise.all(
    [
      ['check', '--format', 'json', '--severity', 'flex-rejects=off', 's.l'],
      ['tokens', 's.l', 'sample'],
      ['generate', '-t', 's.l'],
    ].map((args) => lexwright(args, { cwd })),
  );
  return outputs.map(({ stdout }) => stdout);
}

describe('files as people save them', () => {
  let clean;
  before(async () => (clean = await results(SPEC, SAMPLE)));

  for (const [name, save] of Object.entries(FORMS)) {
    it(`with ${name} give the clean result`, async () =>
      assert.deepEqual(await results(save(SPEC), save(SAMPLE)), clean));
  }

  it('without a final newline give the clean result', async () =>
    assert.deepEqual(await results(SPEC.trimEnd(), SAMPLE), clean));

  it('keep carriage returns for --raw, and for a spec that handles them', async () => {
    const cwd = folderWith({ 'plain.l': SPEC, 'careful.l': `${SPEC}\\r ;\n`, sample: 'a\r\n' });
    for (const args of [['--raw', 'plain.l'], ['careful.l']])
      assert.match((await lexwright(['tokens', ...args, 'sample'], { cwd })).stdout, /"\\r"/);
  });

  it('in Latin-1, at an awkward path, reach the scanner unchanged', async () => {
    const name = 'dé jà/it\'s "a" $(spec)\n.l';
    const cwd = folderWith({ [name]: Buffer.from(SPEC.replace('<', '«'), 'latin1') });
    await lexwright(['generate', name], { cwd });
    await runOk('cc', ['-o', 's', 'lex.yy.c'], { cwd });
    assert.equal(await runOk(join(cwd, 's'), [], { input: Buffer.from('é', 'latin1'), encoding: 'latin1' }), '«é>');
  });

  it('that are binary get one message', async () => {
    const cwd = folderWith({
      's.l': Buffer.from(Array.from({ length: 5000 }, (_, index) => (index * index * 31 + index) % 251)),
    });
    const { status, stdout } = await lexwright(['check', 's.l'], { cwd });
    assert.deepEqual(
      [status, stdout],
      [1, 's.l:1:1: error: This is a binary file, not a lex spec. [not-lex]\n1 error.\n'],
    );
  });
});

describe('a failed generation', () => {
  it('leaves the old files whole', async () => {
    const cwd = folderWith({ 'good.l': SPEC, 'bad.l': '%%\n( ;\n', 'lex.yy.c': 'old' });
    const statuses = [
      await lexwright(['generate', 'bad.l'], { cwd }),
      await lexwright(['generate', '--header-file=none/s.h', 'good.l'], { cwd }),
    ].map(({ status }) => status);
    assert.deepEqual(
      [statuses, readFileSync(join(cwd, 'lex.yy.c'), 'utf8'), readdirSync(cwd).length],
      [[1, 2], 'old', 3],
    );
  });

  it('never replaces the spec, also through a link', async () => {
    const cwd = folderWith({ 's.l': SPEC });
    symlinkSync('s.l', join(cwd, 'link.c'));
    for (const flag of ['-os.l', '-olink.c', '--header-file=./s.l'])
      assert.match((await lexwright(['generate', '-w', flag, 's.l'], { cwd })).stderr, /it is the spec itself/);
    await run('sh', ['-c', '"$0" "$1" generate -o s.l < s.l', process.execPath, CLI], { cwd });
    for (const name of ['', 'folder/'])
      assert.equal((await lexwright(['generate', '-o', name, 's.l'], { cwd })).status, 2);
    assert.equal(readFileSync(join(cwd, 's.l'), 'utf8'), SPEC);
  });

  it('on a closed pipe or a full disk says so in one line', async () => {
    const cwd = folderWith({ 's.l': SPEC, sample: SAMPLE.repeat(100_000) });
    const shell = async (command) =>
      (await run('sh', ['-c', `"$0" "$1" ${command}`, process.execPath, CLI], { cwd })).stderr;
    assert.equal(await shell('tokens s.l sample | true'), 'lexwright: cannot write the output: the pipe was closed\n');
    if (existsSync('/dev/full'))
      assert.equal(
        await shell('generate -w -o /dev/full s.l'),
        'lexwright: cannot write /dev/full: no space left on the device\n',
      );
  });
});

describe('past a limit', () => {
  const check = async (spec, ...flags) => {
    const { stdout } = await run(
      process.execPath,
      ['--max-old-space-size=1024', CLI, 'check', '--format', 'json', ...flags, 's.l'],
      { cwd: folderWith({ 's.l': spec }) },
    );
    return JSON.parse(stdout)
      .filter(({ code }) => code !== 'flex-rejects')
      .map(({ code, line }) => [code, line]);
  };

  it('too-large names the rule to blame, and other checks go on', () =>
    eachInParallel(Object.entries(PAST_THE_LIMITS), async ([name, spec]) => {
      const lines = spec.split('\n').length;
      assert.deepEqual(
        await check(`${spec}\\d! ;\n`),
        [
          ['too-large', lines - 2],
          ['foreign-escape', lines],
        ],
        name,
      );
    }));

  it('of errors, the rest is not read', async () => {
    const found = await check(`%%\n${'/* a\n'.repeat(50_000)}`);
    assert.deepEqual([found.length, found.at(-1)], [1001, ['too-large', 1002]]);
  });

  it('is just past the limit', async () => {
    const nested = (depth) => `%option noyywrap\n%%\n${'(x|'.repeat(depth)}a${')+'.repeat(depth)}|.|\\n ;\n`;
    assert.deepEqual([await check(nested(500)), await check(nested(501))], [[], [['too-large', 3]]]);
    const counted = '%option noyywrap\n%%\na{20}|.|\\n ;\n';
    assert.deepEqual(
      [await check(counted, '--max-states', '21'), await check(counted, '--max-states', '20')],
      [[], [['too-large', 3]]],
    );
    assert.deepEqual(await check(`%%\n${' '.repeat(8 * 1024 * 1024)}`), [['too-large', 1]]);
  });
});
