import assert from 'node:assert/strict';
import { indices } from '../../../shared/src/base/collections';
import { conditionMap, mapForPage } from '../../../shared/src/explore/condition-map';
import { readSpec } from '../../../shared/src/model/spec';

const arrowsIn = (dot) => [...dot.matchAll(/"([^"]+)" -> "([^"]+)"/g)].map(([, from, to]) => `${from} > ${to}`);
const arrows = (rules, code = '') => arrowsIn(conditionMap(readSpec(`%x A B C\n%%\n${rules}\n%%\n${code}\n`)).dot);

describe('the map of conditions', () => {
  const OPEN = `void open(int c) {
    int state = 0;
    switch (c) { case '(': state = A; break; case '[': state = B; break; case QUOTE: state = C; break; }
    yy_push_state(state);
  }
  void unrelated(void) { int state = INITIAL; }`;

  for (const [through, rules, code, expected] of [
    ["a helper's variable", 'x open(next());', OPEN, ['A', 'B', 'C']],
    ['the case that a constant selects', 'x open(QUOTE);', OPEN, ['C']],
    ['the cases that the pattern selects', '"("|"["x open(yytext[0]);', OPEN, ['A', 'B']],
    [
      "a function's result",
      'x BEGIN(pick());',
      'int pick(void) { if (y) return A; return z ? B : C; }',
      ['A', 'B', 'C'],
    ],
    ['a macro', 'x BEGIN(FIRST);', '#define FIRST B', ['B']],
    ['a table', 'x BEGIN(table[i]);', 'int table[] = { A, C, };', ['A', 'C']],
    ['a setter', 'x BEGIN(next);\ny set(B);', 'void set(int to) { next = to; }', ['B']],
    ['a member', 'x BEGIN(p->last);\ny { p->last = A; }\nz { q.last = YY_START; }', '', ['A', '(the one saved)']],
    ['a value from elsewhere', 'x { s = A; if (y) s = other(); BEGIN(s); }', '', ['A', '(chosen by C)']],
    ['variables that copy each other', 'x { s = t; t = s; BEGIN(s); }', '', ['(chosen by C)']],
    ['a condition that a push saves', 'x { BEGIN(C); BEGIN(A); yy_push_state(B); }', '', ['A', 'B']],
  ])
    it(`follows ${through}`, () => {
      assert.deepEqual(
        arrows(rules, code),
        expected.map((to) => `INITIAL > ${to}`),
      );
    });

  it('has the moves that no rule makes', () => {
    assert.deepEqual(arrows('  BEGIN(A);\nx ;', 'void start(void) { BEGIN(B); }'), ['(C code) > A', '(C code) > B']);
  });

  it("draws a rule without conditions once on a page, and keeps each condition's row", () => {
    const { dot, table } = mapForPage(readSpec('%s A B\n%x C\n%%\nx BEGIN(C);\n'));
    assert.deepEqual([arrowsIn(dot), table.rows.map(([from]) => from)], [['INITIAL > C'], ['INITIAL', 'A', 'B']]);
  });

  describe('when it is large', () => {
    const names = indices(60).map((index) => `S${index}`);
    const rules = names.map((name) => `<HUB>${name} BEGIN(${name});\n<${name}>x BEGIN(HUB);\n`).join('');
    const spec = readSpec(`%x ${names.join(' ')} HUB\n%%\n${rules}%%\nvoid start(void) { BEGIN(HUB); }\n`);

    it('opens on the busiest conditions, also if INITIAL leads nowhere', () => {
      const { dot, isPartial, focus } = mapForPage(spec);
      assert.deepEqual([isPartial, focus, arrowsIn(dot).length], [true, undefined, 23]);
      assert.deepEqual(arrowsIn(dot).slice(0, 2), ['(C code) > HUB', 'HUB > S0']);
    });

    it('shows the moves of any condition, and says what it leaves out', () => {
      assert.deepEqual(arrowsIn(mapForPage(spec, 'S59').dot), ['S59 > HUB', 'HUB > S59']);
      const { message, table } = mapForPage(spec, 'HUB');
      assert.match(message, /Of 121 arrows, the 24 /);
      assert.equal(table.rows.length, 121);
      assert.match(mapForPage(spec, 'S60').message, /^There is no start condition S60\./);
    });
  });
});
