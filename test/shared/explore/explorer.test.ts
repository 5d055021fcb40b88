import assert from 'node:assert/strict';
import { instance } from '@viz-js/viz';
import { DEFAULT_BUDGET } from '../../../shared/src/automata/budget';
import { encodeText } from '../../../shared/src/base/bytes';
import { indices } from '../../../shared/src/base/collections';
import { conditionMap } from '../../../shared/src/explore/condition-map';
import { constructionsOf } from '../../../shared/src/explore/constructions';
import { fitsOnPage, neighbourhood, toDot, transitionTable } from '../../../shared/src/explore/diagram';
import { subjectOf } from '../../../shared/src/explore/subject';
import { trace } from '../../../shared/src/explore/trace';
import { readSpec } from '../../../shared/src/model/spec';

function build(patterns, name) {
  const subject = subjectOf(
    readSpec(`%%\n${patterns.map((pattern) => `${pattern} ;\n`).join('')}`),
    patterns.length > 1 ? { kind: 'condition', name: 'INITIAL' } : { kind: 'rule', number: 1 },
  );
  const { graph, working } = constructionsOf(subject, DEFAULT_BUDGET)[name]();
  const lines = ({ rows }) => rows.map((row) => row.join(' ').trim());
  const states = () => indices(graph.stateCount);
  return {
    graph,
    labels: subject.labels,
    working: () => working(states()).map(lines),
    table: () => lines(transitionTable(graph, states(), subject.labels)),
  };
}

describe('the explorer, on (a|b)*abb', () => {
  const classic = (name) => build(['(a|b)*abb'], name);

  it('has the classic NFA', () => {
    assert.deepEqual(classic('nfa').table(), [
      '→ 0 – – {1, 7}',
      '1 – – {2, 4}',
      '2 3 – –',
      '3 – – 6',
      '4 – 5 –',
      '5 – – 6',
      '6 – – {1, 7}',
      '7 8 – –',
      '8 – 9 –',
      '9 – 10 –',
      '10 – – – yes',
    ]);
  });

  it('has the sets A to E', () => {
    const sets = classic('subset')
      .working()[0]
      .map((row) => row[0] + row.slice(row.indexOf('{')));
    assert.deepEqual(sets, [
      'A{0, 1, 2, 4, 7}',
      'B{1, 2, 3, 4, 6, 7, 8}',
      'C{1, 2, 4, 5, 6, 7}',
      'D{1, 2, 4, 5, 6, 7, 9}',
      'E{1, 2, 4, 5, 6, 7, 10}',
    ]);
  });

  it('has nullable, firstpos, lastpos and followpos', () => {
    const [nodes, positions, states] = classic('followpos').working();
    assert.deepEqual([nodes[3], nodes.at(-1)], ['(a|b)* true {1, 2} {1, 2}', '(a|b)*abb false {1, 2, 3} {5}']);
    assert.deepEqual(positions, ['1 a {1, 2, 3}', '2 b {1, 2, 3}', '3 a {4}', '4 b {5}', '5 b {6}', '6 # {}']);
    assert.deepEqual(states, ['A {1, 2, 3}', 'B {1, 2, 3, 4}', 'C {1, 2, 3, 5}', 'D {1, 2, 3, 6}']);
  });

  it('merges A with C, round by round', () => {
    assert.deepEqual(classic('minimal').working()[0], [
      '0 {A, B, C, D} {E}',
      '1 {A, B, C} {D} {E}',
      '2 {A, C} {B} {D} {E}',
    ]);
    assert.deepEqual(classic('minimal').table(), ['→ A B A', 'B B D', 'D B E', 'E B A yes']);
  });
});

describe('the explorer', () => {
  it('steps to the end of a match, and backs up to the last accepting state', () => {
    for (const name of ['nfa', 'subset', 'followpos', 'minimal']) {
      const { graph, labels } = build(['a', 'abc'], name);
      const steps = trace(graph, labels, graph.symbols.cellsOf(encodeText('abx')), () => {});
      assert.deepEqual(
        steps.slice(0, 6).map(({ start, at, accepted }) => [start, at, accepted?.end]),
        [
          [0, 0, undefined],
          [0, 1, 1],
          [0, 2, 1],
          [0, 3, 1],
          [0, 1, 1],
          [1, 1, undefined],
        ],
      );
      assert.match(steps[4].note, /^Back up 2 bytes\..* the match is "a", by the rule on line 2 \(a\)\.$/);
    }
  });

  it('names an accepting state by the token returned, or else by the pattern', () => {
    const names = {
      'a return IF;': 'IF',
      "b { count++; return ('+'); }": "'+'",
      'c return yy::parser::token::ELSE;': 'ELSE',
      'd return yy::parser::make_NUMBER(yytext, loc);': 'NUMBER',
      'e GIVE(WHILE);': 'WHILE',
      'f+ ;': 'f+',
      'g return yytext[0];': 'g',
      'h if (x) return IF;': 'h',
      'i if (x) return IF; else return ELSE;': 'i',
      'j { int kind = find(); return kind; }': 'j',
    };
    const spec = readSpec(`%{\n#define GIVE(t) return t\n%}\n%%\n${Object.keys(names).join('\n')}\n`);
    const subject = subjectOf(spec, { kind: 'condition', name: 'INITIAL' });
    const { labels } = subject;
    assert.deepEqual(
      labels.map(({ name }) => name),
      Object.values(names),
    );
    const { graph } = constructionsOf(subject, DEFAULT_BUDGET).minimal();
    const states = indices(graph.stateCount);
    assert.match(toDot(graph, states, labels, true), /label="B\\nIF"/);
    assert.match(toDot(graph, states, labels, false), /label="B\\nIF\\nline 5", shape=doublecircle/);
    assert.equal(transitionTable(graph, states, labels).rows[1].at(-1), 'IF on line 5');
  });

  it('shows a neighbourhood of a large automaton', () => {
    const { graph } = build(['[ab]*a[ab]{12}'], 'minimal');
    const states = neighbourhood(graph, 5000);
    assert.deepEqual([graph.stateCount, fitsOnPage(graph), states.length <= 24], [8192, false, true]);
    for (const state of [...graph.statesBefore(5000), ...graph.edgesFrom(5000).map(({ to }) => to)])
      assert.ok(states.includes(state));
  });

  it('maps the moves between conditions', () => {
    const { table } = conditionMap(
      readSpec('%x A B\n%%\na BEGIN(A);\n<A>b if (x) yy_push_state(B);\n<B>c yy_pop_state();\n<*>d BEGIN(last);\n'),
    );
    assert.deepEqual(
      table.rows.map((row) => [row[0], row[1], row[5]].join(' ')),
      ['INITIAL A always', 'A B sometimes', 'B (the one pushed) always', '(any) (chosen by C) always'],
    );
  });

  it('keeps DOT and HTML syntax in a pattern as text', async () => {
    const viz = await instance();
    const entities = { quot: '"', amp: '&', lt: '<', gt: '>', '#45': '-' };
    const textsIn = (dot) =>
      [...viz.renderString(dot, { format: 'svg' }).matchAll(/>([^<]*)<\/text>/g)].map(([, text]) =>
        text.replace(/&(#?\w+);/g, (_, name) => entities[name]),
      );
    for (const pattern of [String.raw`"\"];x->y[URL=z]"`, String.raw`"&lt;\\N\l<b>"`]) {
      assert.deepEqual(textsIn(conditionMap(readSpec(`%x A\n%%\n${pattern} BEGIN(A);\n`)).dot), [
        'INITIAL',
        'A',
        pattern,
      ]);
    }
    assert.deepEqual(textsIn(toDot(build([String.raw`\"\\`], 'minimal').graph, [0, 1, 2], [], false)).sort(), [
      '"',
      'A',
      'B',
      'C',
      '\\\\',
    ]);
  });
});
