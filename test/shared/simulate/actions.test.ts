import assert from 'node:assert/strict';
import { Analysis } from '../../../shared/src/analysis';
import { DEFAULT_BUDGET } from '../../../shared/src/automata/budget';
import { encodeText } from '../../../shared/src/base/bytes';
import { coveringText } from '../../../shared/src/simulate/cover';
import { explainToken } from '../../../shared/src/simulate/explain';
import { tokenize } from '../../../shared/src/simulate/tokenize';
import { simulate, tokensOf } from '../../support/core';

/** The condition after a rule with this action, with a `?` if that is an assumption. */
function after(action, code = '') {
  const { tokens, ending } = simulate(`%x A B\n%{\n${code}\n%}\n%%\na ${action}\n`, 'a');
  return ending.condition.name + (tokens[0].questions ? '?' : '');
}

describe('following an action', () => {
  const cases = [
    ['{ if (x) n++; else m++; BEGIN(A); }', 'A'],
    ['{ if (x) BEGIN(A); else { f(); BEGIN(A); } }', 'A'],
    ['{ do { BEGIN A; } while (0); }', 'A'],
    ['{ return 1; BEGIN(A); }', 'INITIAL'],
    ['{ switch (x) { case 1: f(); break; } BEGIN(B); }', 'B'],
    ['{\n#if 0\nBEGIN(A);\n#else\nBEGIN(B);\n#endif\n}', 'B'],
    ['GO(B);', 'B', '#define GO(to) do { BEGIN(to); } while (0)'],
    ['go(A);', 'A', 'static void go(int to) { BEGIN(to); return; }'],
    [';', 'A', '#define YY_USER_ACTION BEGIN(A);'],
    ['if (x) BEGIN(A);', 'INITIAL?'],
    ['{ if (x) return 1; BEGIN(A); }', 'INITIAL?'],
    ['x && (BEGIN(A));', 'INITIAL?'],
    ['while (x) BEGIN(A);', 'INITIAL?'],
    ['switch (x) { case 1: BEGIN(A); }', 'INITIAL?'],
    ['{\n#ifdef X\nBEGIN(A);\n#endif\n}', 'INITIAL?'],
    ['BEGIN(x ? A : B);', 'A?'],
    ['{ saved = B; BEGIN(saved); }', 'B?'],
    [';', 'A', '#define YY_BREAK BEGIN(A); break;'],
    ['ENTER(A);', 'INITIAL?'],
    ['{ yyleng = 2; yyless(yyleng - 1); }', 'INITIAL?'],
    ['input();', 'INITIAL?'],
    ["unput('x');", 'INITIAL?'],
    ['yyless(n);', 'INITIAL?'],
    ['goto done;', 'INITIAL?'],
  ];
  for (const [action, expected, code] of cases)
    it(`${JSON.stringify(action)} leads to ${expected}`, () => assert.equal(after(action, code), expected));

  it('follows yymore and yyless', () => {
    assert.deepEqual(tokensOf('%%\nab yymore();\ncde yyless(yyleng - 1);\nef yyless(1);\n', 'abcdef'), [
      [1, 'ab'],
      [2, 'abcde'],
      [3, 'ef'],
      [null, 'f'],
    ]);
  });

  it('takes the branch that the user picks, for one token or for all', () => {
    const spec = '%x A\n%%\n<*>a if (x) BEGIN(A); else BEGIN(0);\n';
    const conditions = (choices) =>
      simulate(spec, 'aaa', () => ({ choices })).tokens.map(
        ({ condition, questions }) => condition.name[0] + Number(questions[0].answered),
      );
    const choice = { rule: 1, question: 'branch', option: 'BEGIN(A), if x' };
    assert.deepEqual(conditions([{ ...choice, offset: 1 }]), ['I0', 'I1', 'A0']);
    assert.deepEqual(conditions([choice]), ['I1', 'A1', 'A1']);
  });

  it('runs the EOF rule of the last condition, and starts where it is told to', () => {
    const { eofRuns } = simulate('%x A\n%%\n<A><<EOF>> BEGIN(0);\n<<EOF>> return 0;\n', '', (spec) => ({
      condition: spec.conditions.find('A'),
    }));
    assert.deepEqual(
      eofRuns.map(({ condition }) => condition.name),
      ['A', 'INITIAL'],
    );
  });

  it('stops where the real scanner would loop, fail or be told to', () => {
    const reasons = ['a*/b ;', 'b yy_pop_state();', 'b yyterminate();', 'b { yyless(0); yy_push_state(0); }'].map(
      (rule) => simulate(`%%\n${rule}\n`, 'bb').ending.reason,
    );
    assert.deepEqual(reasons, ['loop', 'underflow', 'terminated', 'loop']);
  });

  it('says where the real scanner would have stopped', () => {
    const notes = ['%%\na exit(1);\n', '%%\na return 0;\n', '%option nodefault\n%%\n', '%%\nb exit(1);\n'].map(
      (spec) => simulate(spec, 'a').notes.length,
    );
    assert.deepEqual(notes, [1, 1, 1, 0]);
  });

  it('simulates the NFA if the DFA is too large', () => {
    const { spec, automaton } = new Analysis('%%\n[01]*1[01]{30} ;\n', {
      budget: { ...DEFAULT_BUDGET, maxStates: 1000 },
    });
    assert.ok(automaton.overflow);
    assert.deepEqual(
      tokenize(spec, automaton, encodeText(`01${'0'.repeat(31)}`)).tokens.map(({ rule, length }) => [
        rule?.number,
        length,
      ]),
      [
        [1, 32],
        [undefined, 1],
      ],
    );
  });
});

describe('explaining a token', () => {
  const explain = (spec, input) => {
    const { analysis, bytes, tokens } = simulate(spec, input);
    return explainToken(analysis.spec, analysis.automaton, bytes, tokens[0]);
  };

  it('lists every rule that matched, and says why one won', () => {
    const { candidates, sentences } = explain('%%\nif ;\n[a-z]+ ;\n. ;\n', 'if(');
    assert.deepEqual(
      candidates.map(({ rule, length, result }) => [rule, length, result]),
      [
        [1, 2, 'wins'],
        [2, 2, 'later'],
        [3, 1, 'shorter'],
      ],
    );
    assert.match(sentences[0], /^if on line 2 wins because it is earlier/);
    assert.match(explain('%%\nif ;\n[a-z]+ ;\n', 'ifs').sentences[0], /wins because its match is longer/);
  });

  it('says how far the scanner looked and backed up, and what the trailing context is', () => {
    const { lookedAt, backedUp, trailingContext } = explain('%%\na/b ;\nabcde ;\n', 'abcdx');
    assert.deepEqual([lookedAt, backedUp, trailingContext], [5, 2, 1]);
  });
});

describe('writing a sample', () => {
  it('enters a condition with no way back last', () => {
    const spec = '%x TRAP A\n%%\nt BEGIN(TRAP);\na BEGIN(A);\n<A>b BEGIN(0);\n<TRAP>c ;\n';
    assert.equal(coveringText(new Analysis(spec), encodeText(''), {}), 'abtc');
  });

  it('hits every living rule, through conditions, anchors and trailing context', () => {
    const spec =
      '%x S C\n%%\nif ;\n[a-z]+ ;\n^#x ;\n[0-9]+/% ;\n\\" BEGIN(S);\n"(" yy_push_state(C);\n<S>\\" BEGIN(0);\n<S>\\\\. ;\n<S>[^"\\\\]+ ;\n<C>")" yy_pop_state();\n<C>. ;\n[ \\n%] ;\ndead ;\n';
    const input = `i${coveringText(new Analysis(spec), encodeText('i'), {})}`;
    assert.deepEqual(
      [...new Set(tokensOf(spec, input).map(([rule]) => rule))].sort((a, b) => a - b),
      [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
      input,
    );
  });
});
