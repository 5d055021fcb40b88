import assert from 'node:assert/strict';
import { Analysis } from '../../../shared/src/analysis';
import { DEFAULT_BUDGET } from '../../../shared/src/automata/budget';
import { encodeText } from '../../../shared/src/base/bytes';
import { coveringText } from '../../../shared/src/simulate/cover';
import { explainToken } from '../../../shared/src/simulate/explain';
import { tokenize } from '../../../shared/src/simulate/tokenize';
import { simulate, tokensOf } from '../../support/core';
import { fixture } from '../../support/tools';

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
    ['{ saved = B; BEGIN(saved); }', 'B'],
    ['{ saved = B; f(); BEGIN(saved); }', 'B?'],
    ['{ saved = B; f(); BEGIN(saved); }', 'B', 'static int saved;'],
    ['{ saved = B; f(&saved); BEGIN(saved); }', 'INITIAL?', 'static int saved;'],
    [';', 'A', '#define YY_BREAK BEGIN(A); break;'],
    ['ENTER(A);', 'INITIAL?'],
    ['{ walk(); BEGIN(A); }', 'A', 'int n; void walk(void) { if (f()) walk(); if (f()) walk(); n++; }'],
    ['{ walk(); if (n == 1) BEGIN(A); }', 'INITIAL?', 'int n; void walk(void) { if (f()) walk(); n++; }'],
    ['{ RETURN_TOKEN(T); BEGIN(A); }', 'INITIAL?'],
    ['{ p = f() ? &a : &b; *p = 1; if (a) BEGIN(A); }', 'INITIAL?', 'int a, b, *p;'],
    ['{ yyleng = 2; yyless(yyleng - 1); }', 'INITIAL'],
    ['input();', 'INITIAL'],
    ['while (f()) input();', 'INITIAL'],
    ["unput('x');", 'INITIAL'],
    ['unput(f());', 'INITIAL?'],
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

  it('stops where yylex() returns 0, the program exits or an action does not end', () => {
    const actions = ['return 0;', 'return yyleng - 1;', 'exit(1);', 'YY_FATAL_ERROR("no");', 'for (;;) {}', 'f(1);'];
    assert.deepEqual(
      actions.map((action) => {
        const { ending, tokens } = simulate(`%%\nb ${action}\n%%\nint f(int n) { return f(n + 1); }\n`, 'bb');
        return `${ending.reason} ${tokens.length}`;
      }),
      ['zero 1', 'zero 1', 'exit 1', 'fatal 1', 'endless 1', 'endless 1'],
    );
  });

  it('shows an <<EOF>> action without a way out once, as that', () => {
    for (const action of ['puts("end");', 'n++;', ';']) {
      const { ending, eofRuns } = simulate(`%{\nint n;\n%}\n%%\n<<EOF>> ${action}\n`, '');
      assert.deepEqual([ending.reason, eofRuns.length], ['eof-loop', 1], action);
    }
  });

  it('runs an <<EOF>> action for as long as it has tokens to give', () => {
    const spec = '%{\nint level = 2;\n%}\n%%\n<<EOF>> { if (level-- > 0) return DEDENT; yyterminate(); }\n';
    const { ending, eofRuns } = simulate(spec, '');
    assert.deepEqual(
      [ending.reason, ...eofRuns.map(({ outcome }) => outcome.returns.join())],
      ['end', 'DEDENT', 'DEDENT', ''],
    );
  });

  it('assumes that an <<EOF>> action stops, and that any other goes on', () => {
    const action = 'if (!more()) yyterminate();';
    const { tokens, eofRuns, notes } = simulate(`%%\na ${action}\n<<EOF>> ${action}\n`, 'aa');
    assert.deepEqual(
      [tokens.length, eofRuns.map(({ outcome }) => outcome.effects), notes],
      [2, [[{ kind: 'stop' }]], []],
    );
  });

  it('leaves a loop at the end of the input alone if another test ends it', () => {
    const codes = (test) =>
      new Analysis(`%%\na { int c; while ((c = input()) != EOF) { if (${test}) break; } }\n`).findings.map(
        ({ code }) => code,
      );
    assert.ok(!codes('!isalpha(c)').includes('input-eof'));
    assert.ok(codes('isalpha(c)').includes('input-eof'));
  });

  it('finds a rule that gives all back through a macro or behind a test', () => {
    for (const action of ['AGAIN;', '{ if (f()) n++; yyless(yyleng - 1); }']) {
      const { findings } = new Analysis(`%{\n#define AGAIN yyless(0)\n%}\n%%\na ${action}\n`);
      assert.ok(
        findings.some(({ code }) => code === 'empty-match-loop'),
        action,
      );
    }
  });

  it('says what it does not follow', () => {
    const cases = [
      ['%option nodefault\n%%\n', /nodefault/],
      ['%{\nchar b[1];\n%}\n%%\na b[1] = 1;\n', /outside an array/],
      ['%%\na ;\n%%\nint yywrap() { return next_file(); }\n', /yywrap\(\) may go on/],
      ['%%\na return 1;\n%%\nint main() { yylex(); }\n', /main\(\) stops calling yylex\(\) after token 1/],
      ['%%\na ;\n%%\nint main(int argc) { if (argc != 4) return 1; yylex(); }\n', /does not reach yylex/],
      ['%%\na ENTER;\n', /ENTER may be a macro of another file/],
      ['%%\na getchar();\n', /reads input with getchar/],
      ['%{\n#ifdef DEBUG\nint n;\n#endif\n%}\n%%\n', /tests DEBUG/],
    ];
    for (const [spec, note] of cases) assert.match(simulate(spec, 'aa').notes.join(), note, spec);
    assert.deepEqual(simulate('%%\nb exit(1);\n', 'a').notes, []);
  });

  it('keeps a saved choice that names a whole path', () => {
    const spec = '%x A\n%%\na { if (x) { if (y) BEGIN(A); } }\n';
    const choices = [{ rule: 1, question: 'branch', option: 'BEGIN(A), if x && y' }];
    const { ending, tokens } = simulate(spec, 'a', () => ({ choices }));
    assert.equal(ending.condition.name, 'A');
    assert.ok(tokens[0].questions.every(({ answered }) => answered));
  });

  it('takes an action with 1,000 unknown tests, and can be cancelled inside an action', () => {
    const tests = Array.from({ length: 1000 }, (_, index) => `if (f(${index})) n${index % 7}++;`).join('\n');
    assert.equal(after(`{ ${tests} BEGIN(A); }`), 'A');
    let calls = 0;
    const checkpoint = () => assert.ok(++calls < 3, 'cancelled');
    assert.throws(() => simulate('%%\na for (;;) {}\n', 'a', () => ({ checkpoint })), /cancelled/);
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

  it('reaches conditions that the text, a counter or a flag decides on', () => {
    const flagged = '%{\nint armed;\n%}\n%x A\n%%\n"/" if (armed) BEGIN(A);\n! armed = 1;\n<A>x BEGIN(0);\n';
    const specs = fixture('actions').filter(({ name }) => /strcmp|depth counter|switches on/.test(name));
    for (const spec of [flagged, ...specs.map((each) => each.spec)]) {
      const analysis = new Analysis(spec);
      const input = coveringText(analysis, encodeText(''), {});
      const hit = new Set(tokensOf(spec, input).flatMap(([rule]) => rule ?? []));
      assert.equal(hit.size, analysis.spec.rules.length, `${JSON.stringify(input)} for ${spec}`);
    }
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
