import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyEdits } from '../../../shared/src/base/span';
import { readSpec } from '../../../shared/src/model/spec';
import { occurrenceAt } from '../../../shared/src/model/symbols';
import { rename } from '../../../shared/src/rewrite/rename';
import { tokenizeC } from '../../../shared/src/syntax/c-tokens';
import { CLI, folderWith, needs, runOk } from '../../support/tools';

function renamed(text, name) {
  const spec = readSpec(text);
  const result = rename(spec, occurrenceAt(spec, text.indexOf('%x ') + 3), name);
  return typeof result === 'string' ? undefined : applyEdits(text, result);
}

describe('renaming a start condition', () => {
  it('reaches the options that hold C', () => {
    const text = (name) =>
      `%option user-init="BEGIN(${name});" pre-action="if (YY_START == ${name}) n++;" post-action="f(${name}); break;"\n` +
      `%option yyterminate="return ${name}" outfile="OLD.c"\n%x ${name} B\n%%\n<${name},B>a ;\n`;
    assert.equal(renamed(text('OLD'), 'ANEW'), text('ANEW'));
    assert.equal(renamed(text('OLD'), 'n'), undefined);
    assert.equal(renamed(text('OLD'), 'f'), undefined);
  });

  it('refuses a name that cannot be a macro, or that <unistd.h> defines again', () => {
    const names = ['defined', 'not', 'R_OK', 'STDIN_FILENO', 'IS_OK'];
    assert.deepEqual(
      names.filter((name) => renamed('%x OLD\n%%\n<OLD>a ;\n', name)),
      ['IS_OK'],
    );
  });

  describe('to a word of the scanner itself', () => {
    needs('flex', 'cc');
    for (const options of ['reentrant bison-locations', 'full read', 'array always-interactive main']) {
      it(`is refused, with ${options}`, async () => {
        const text = `%option nounistd stack debug yylineno ${options}\n%x OLD\n%%\n^a/b yymore();\n`;
        const cwd = folderWith({ 'spec.l': text });
        for (const [program, ...args] of [['flex'], [process.execPath, CLI, 'generate']]) {
          await runOk(program, [...args, '-o', 'scanner.c', 'spec.l'], { cwd });
          await runOk('cc', ['-E', '-dD', '-P', '-o', 'scanner.i', 'scanner.c'], { cwd });
          const code = readFileSync(join(cwd, 'scanner.i'), 'utf8');
          const tokens = tokenizeC(code, { start: code.indexOf('#define OLD'), end: code.length });
          const names = new Set(tokens.filter(({ kind }) => kind === 'name').map((token) => token.text));
          assert.ok(names.size > 50);
          assert.deepEqual(
            [...names].filter((name) => renamed(text, name)),
            [],
          );
        }
      });
    }
  });
});
