import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { NeighbourReader } from '../../server/src/files/neighbours';
import { folderWith } from '../support/tools';

function around(spec, files, reader = new NeighbourReader(), given = undefined) {
  const folder = folderWith({ 'scan.l': spec, ...files });
  const { grammar, headers, missing } = reader.around(join(folder, 'scan.l'), spec, given);
  return { grammar: grammar && basename(grammar.path), headers: headers.map(({ path }) => basename(path)), missing };
}
const including = (...names) => names.map((name) => `#include "${name}"\n`).join('');

describe('finding the grammar', () => {
  const table = [
    ['x.tab.h', { 'x.y': '', 'z.y': '' }, 'x.y'],
    ['gen/x.hh', { 'x.yy': '', 'z.yy': '' }, 'x.yy'],
    ['tokens.h', { 'x.y': '%defines "tokens.h"\n', 'z.y': '' }, 'x.y'],
    ['own.h', { 'own.h': including('z.tab.h'), 'x.y': '', 'z.y': '' }, 'z.y'],
    ['x.h', { 'x.y.in': '', 'z.y': '' }, 'x.y.in'],
    ['stdio.h', { 'x.y': including('scan.c'), 'z.y': '' }, 'x.y'],
    ['y.tab.h', { 'scan.y': '', 'z.y': '' }, 'scan.y'],
    ['y.tab.h', { 'z.y': '' }, 'z.y'],
    ['y.tab.h', { 'x.y': '', 'z.y': '' }, undefined],
    ['y.tab.h', { 'z.y': '', 'z.l': '' }, undefined],
    ['stdio.h', { 'z.y': '' }, undefined],
  ];
  for (const [header, files, expected] of table) {
    it(`from ${header} among ${Object.keys(files).join(' ')} gives ${expected}`, () =>
      assert.equal(around(including(header), files).grammar, expected));
  }

  it('takes the one that it is given', () => {
    assert.equal(around(including('x.tab.h'), { 'x.y': '', 'far/z.y': '' }, undefined, 'far/z.y').grammar, 'z.y');
  });

  it("leaves out bison's header, which may be stale", () => {
    const files = { 'x.y': '', 'x.tab.h': 'enum yytokentype { OLD };' };
    assert.deepEqual(around(including('x.tab.h'), files), { grammar: 'x.y', headers: [], missing: [] });
  });
});

describe('reading headers', () => {
  it('stops at a depth, also in a circle, and names what it has not read', () => {
    const files = { 'a.h': including('b.h'), 'b.h': including('a.h', 'c.h'), 'c.h': including('d.h'), 'd.h': '' };
    const { headers, missing } = around(including('a.h', 'gone.h'), files);
    assert.deepEqual(
      [headers, missing],
      [
        ['c.h', 'b.h', 'a.h'],
        ['d.h', 'gone.h'],
      ],
    );
  });

  it('stops at a count and at a size', () => {
    const names = Array.from({ length: 50 }, (_, index) => `h${index}.h`);
    const files = { 'large.h': ' '.repeat(2 << 20), ...Object.fromEntries(names.map((name) => [name, ''])) };
    const { headers, missing } = around(including('large.h', ...names), files);
    assert.deepEqual([headers.length, missing.length, missing[0]], [40, 11, 'large.h']);
  });
});
