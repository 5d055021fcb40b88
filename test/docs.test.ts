import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Analysis } from '../shared/src/analysis';
import { CODES, severityOf } from '../shared/src/base/finding';
import { faultsOf } from './support/core';
import { lexwright, ROOT } from './support/tools';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];

describe('the manual', () => {
  const sections = [...read('docs/diagnostics.md').matchAll(/^### (\S+) \((\w+)\)\n[^]*?```lex\n([^]*?)```/gm)];
  const grammarPart = /^## The grammar\n[^]*?^## /m.exec(read('docs/diagnostics.md'))[0];
  const grammar = { path: 'parser.y', text: /```yacc\n([^]*?)```/.exec(grammarPart)[1] };
  const neighbours = { headers: [], missing: [], grammar };

  it('has every diagnostic code, with its severity', () => {
    assert.deepEqual(Object.fromEntries(sections.map(([, code, severity]) => [code, severity])), CODES);
  });

  for (const [, code, severity, example] of sections) {
    it(`has an example that gives ${code}, and no other fault`, () => {
      const analysis = new Analysis(example, {
        neighbours: grammarPart.includes(`### ${code} `) ? neighbours : undefined,
      });
      assert.ok(analysis.findings.some((finding) => finding.code === code && severityOf(finding) === severity));
      assert.deepEqual(
        faultsOf(analysis).filter((finding) => finding.code !== code),
        [],
      );
    });
  }

  it('names every long flag of the commands', async () => {
    for (const command of ['check', 'tokens', 'stats', 'graph', 'generate']) {
      for (const flag of (await lexwright([command, '--help'])).stdout.match(/--[a-z-]{3,}/g))
        assert.ok(read('docs/command-line.md').includes(flag), flag);
    }
  });

  it('names only settings and commands that exist', () => {
    const known = read('package.json') + read('server/src/protocol.ts');
    for (const file of PAGES) {
      for (const [, name] of read(file).matchAll(/`(lexwright\.(?!vsix)[\w.]+)`/g))
        assert.ok(new RegExp(`['"]${name}['"]`).test(known), `${file}: ${name}`);
    }
  });

  it('has no broken link', () => {
    for (const file of PAGES) {
      for (const [, target, anchor] of read(file)
        .replace(/```[^]*?```|`.*?`/g, '')
        .matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)) {
        const path = target === '' ? file : join(dirname(file), target);
        assert.ok(existsSync(join(ROOT, path)), `${file}: ${target}`);
        if (anchor)
          assert.match(
            read(path),
            new RegExp(`^#+ ${anchor.replaceAll('-', '\\W+')}\\W*$`, 'im'),
            `${file}: ${anchor}`,
          );
      }
    }
  });
});
