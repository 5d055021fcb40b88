import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseFlexFlags } from '../../../server/src/cli/flex-flags';
import { fixture, folderWith, lexwright } from '../../support/tools';

const SHADOWED = '%option noyywrap\n%%\n[a-z]+|.|\\n ;\nwhile ;\n';
const on = (spec, args, options) => lexwright([...args, 's.l'], { cwd: folderWith({ 's.l': spec }), ...options });
const json = async (...args) => JSON.parse((await on(args[0], [...args[1], '--format', 'json'], args[2])).stdout);

describe('lexwright', () => {
  it('has help for each command', async () => {
    for (const command of ['check', 'tokens', 'stats', 'graph', 'generate', 'lsp'])
      assert.match((await lexwright([command, '--help'])).stdout, new RegExp(`^Usage: lexwright ${command}`));
  });

  it('exits with 2 and one line on wrong usage or a missing file', async () => {
    const cases = [
      [['chek'], /did you mean check/],
      [['check'], /spec file is needed/],
      [['check', '--fromat', 'x'], /did you mean --format/],
      [['stats', 'none.l'], /cannot read none.l: no such file/],
      [['generate', '-Z'], /unknown option -Z/],
      [['check', '--severity', 'x=off', 'a'], /unknown diagnostic code/],
    ];
    for (const [args, message] of cases) {
      const { status, stderr } = await lexwright(args);
      assert.deepEqual([status, stderr.split('\n').length], [2, 2]);
      assert.match(stderr, message);
    }
  });
});

describe('lexwright check', () => {
  it('shows the place, the line and a caret', async () => {
    const { status, stdout } = await on('%%\n"😀"\t|\n\t"é"(a ;\n', ['check']);
    assert.deepEqual(
      [status, stdout],
      [1, 's.l:3:5: error: This ( is never closed. [bad-pattern]\n  3 | \t"é"(a ;\n    | \t   ^\n1 error.\n'],
    );
  });

  it('gives the JSON of the contract', async () => {
    assert.deepEqual(await json(SHADOWED, ['check']), [
      {
        file: 's.l',
        code: 'shadowed-rule',
        severity: 'warning',
        line: 4,
        column: 1,
        endLine: 4,
        endColumn: 6,
        message: 'This rule can never match: "while" always goes to [a-z]+|.|\\n on line 3.',
        related: [{ line: 3, message: 'This earlier rule takes "while".' }],
        example: { input: 'while' },
      },
    ]);
  });

  it("gives an example's condition, and its bytes if they are not UTF-8", async () => {
    const found = await json('%s A\n%%\n.|\\n BEGIN(A);\n<A>\\xe9 ;\n', ['check']);
    assert.deepEqual(found.find(({ code }) => code === 'shadowed-rule').example, {
      input: 'é',
      condition: 'A',
      bytes: [0xe9],
    });
  });

  it('lets flags change severities and what fails', async () => {
    const cases = [
      [[], 0],
      [['--fail-on', 'warning'], 1],
      [['--severity', 'shadowed-rule=error'], 1],
      [['--fail-on', 'hint', '--severity', 'shadowed-rule=off'], 0],
    ];
    for (const [flags, status] of cases)
      assert.equal((await on(SHADOWED, ['check', ...flags])).status, status, flags.join(' '));
  });

  it('fixes in place, and keeps line ends and legacy bytes', async () => {
    const cwd = folderWith({ 's.l': Buffer.from('// caf\xe9\r\n%%\r\n. ;\r\n\xe9 ;', 'latin1') });
    assert.equal((await lexwright(['check', '--fix', 's.l'], { cwd })).status, 0);
    assert.equal(readFileSync(join(cwd, 's.l'), 'latin1'), '/* caf\xe9 */\r\n%%\r\n. ;\r\n\xe9 ;\r\n');
  });
});

describe('lexwright tokens', () => {
  it('gives the JSON of the contract, in bytes', async () => {
    assert.deepEqual(await json('%%\n"é"+ ;\n', ['tokens'], { input: 'ééx' }), [
      { rule: 1, ruleLine: 2, text: 'éé', offset: 0, length: 4, condition: 'INITIAL' },
      { rule: null, ruleLine: null, text: 'x', offset: 4, length: 1, condition: 'INITIAL' },
    ]);
  });

  it('says what it assumed, and explains when asked', async () => {
    const { stdout, stderr } = await on('%x A\n%%\nif if (x) BEGIN(A);\n[a-z]+ ;\n', ['tokens', '--explain'], {
      input: 'if',
    });
    assert.match(stdout, /wins because it is earlier[^]*Assumed: no change/);
    assert.match(stderr, /1 token depends on C code/);
  });

  it('marks what follows an assumption, and gives the text that unput() made', async () => {
    const spec = "%x A\n%%\na if (x) BEGIN(A);\nb unput('c');\nc ;\n";
    const { stdout } = await on(spec, ['tokens', '--format', 'json'], { input: 'ab' });
    assert.deepEqual(
      JSON.parse(stdout).map(({ text, offset, dependsOnAssumption }) => [text, offset, dependsOnAssumption]),
      [
        ['a', 0, undefined],
        ['b', 1, true],
        ['c', 2, true],
      ],
    );
  });

  it('prints what the program would print', async () => {
    const { stdout } = await on('%%\n[a-z]+ printf("%d %d", yyleng, f());\n', ['tokens', '--output'], {
      input: 'ab é',
    });
    assert.equal(stdout, '2 ‹?› é');
  });
});

describe('lexwright stats', () => {
  it('gives the textbook counts', async () => {
    const cases = fixture('automata');
    const { rules, scanner } = await json(`%%\n${cases.map(({ pattern }) => `${pattern} ;\n`).join('')}`, ['stats']);
    cases.forEach(({ pattern, ...counts }, index) =>
      assert.deepEqual(rules[index], { ...rules[index], ...counts, rule: index + 1, line: index + 2 }, pattern),
    );
    assert.equal(scanner.rules, cases.length);
  });
});

describe('lexwright graph', () => {
  it('prints the chosen automaton', async () => {
    const count = async (...flags) =>
      (await on('d (a|b)*abb\n%%\n{d} ;\nx ;\n', ['graph', ...flags])).stdout.match(/id="state-/g).length;
    assert.deepEqual(
      [
        await count(),
        await count('--definition', 'd', '--automaton', 'nfa'),
        await count('--rule', '2'),
        await count('--map'),
      ],
      [6, 11, 2, 1],
    );
  });
});

describe('lexwright generate', () => {
  it('names its output as flex does', async () => {
    const cases = [
      ['', [], ['lex.yy.c']],
      ['', ['-Pmy'], ['lex.my.c']],
      ['outfile="a.c" header="a.h"', [], ['a.c', 'a.h']],
      ['outfile="a.c"', ['-o', 'b.c'], ['b.c']],
      ['', ['-t'], []],
      ['', ['-b', '--header-file'], ['lex.backup', 'lex.yy.c', 'lex.yy.h']],
    ];
    for (const [options, flags, files] of cases) {
      const cwd = folderWith({ 's.l': `%option ${options}\n%%\n` });
      await lexwright(['generate', ...flags, 's.l'], { cwd });
      assert.deepEqual(readdirSync(cwd).sort(), [...files, 's.l']);
    }
  });

  it('reads flex’s flags, bundled and shortened', () => {
    const { options, macros, files } = parseFlexFlags([
      '-iLoout.c',
      '--noyyw',
      '-Cfe',
      '-DA=1',
      '--prefix',
      'p',
      '--',
      '-x.l',
    ]);
    assert.deepEqual(
      [options.map(({ name, value }) => name + (value ?? '')), macros, files],
      [['full', 'noread', 'ecs', 'caseless', 'noline', 'outfileout.c', 'noyywrap', 'prefixp'], ['A=1'], ['-x.l']],
    );
  });

  it('reads several files as one spec, and keeps their names and lines', async () => {
    const cwd = folderWith({ 'a.l': 'd x\n%%\n', 'b.l': '{d} first();\n' });
    assert.match((await lexwright(['generate', '-t', 'a.l', 'b.l'], { cwd })).stdout, /#line 1 "b.l"\n +first/);
  });

  it('writes a class to lex.yy.cc', async () => {
    const cwd = folderWith({ 's.l': '%%\n' });
    await lexwright(['generate', '-+', 's.l'], { cwd });
    assert.match(readFileSync(join(cwd, 'lex.yy.cc'), 'utf8'), /int yyFlexLexer::yylex\(\)/);
  });

  it('refuses clearly what it does not generate', async () => {
    const cases = [
      ['%option tables-verify\n', [], /s.l:1:9: error: .*serialized tables/],
      ['', ['--tables-file=t'], /serialized tables/],
      ['', ['-S', 'x'], /skeleton/],
      ['%option emit="go"\n', [], /other targets/],
    ];
    for (const [options, flags, message] of cases) {
      const { status, stderr } = await on(`${options}%%\n`, ['generate', ...flags]);
      assert.ok(status > 0);
      assert.match(stderr, message);
    }
  });
});
