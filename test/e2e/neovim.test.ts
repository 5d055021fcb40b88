import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, folderWith, needs, runOk } from '../support/tools';

describe('in Neovim', () => {
  needs('nvim');

  it('shows a shadowed rule, hovers, fixes it and generates', async () => {
    const cwd = folderWith({ 'words.l': '%option main\nl [a-z]\n%%\n{l}+ puts("word");\nif puts("keyword");\n' });
    const env = { ...process.env, NODE: process.execPath, CLI, XDG_CACHE_HOME: cwd, XDG_STATE_HOME: cwd };
    await runOk(
      'nvim',
      [
        '--headless',
        '--clean',
        '-n',
        'words.l',
        '-c',
        `luafile ${join(__dirname, 'neovim.lua').replaceAll(' ', '\\ ')}`,
        '-c',
        'qall!',
      ],
      { cwd, env },
    );
    const { warning, hover, cleared, lines } = JSON.parse(readFileSync(join(cwd, 'result.json'), 'utf8'));
    assert.match(warning, /"if" always goes to \{l\}\+ on line 4/);
    assert.match(hover, /minimal DFA 3/);
    assert.deepEqual([cleared, lines], [true, ['if puts("keyword");', '{l}+ puts("word");']]);
    await runOk('cc', ['-o', 'words', 'lex.yy.c'], { cwd });
    assert.equal(await runOk(join(cwd, 'words'), [], { input: 'if' }), 'keyword\n');
  });
});
