import assert from 'node:assert/strict';
import { Analysis } from '../../../shared/src/analysis';
import { severityOf } from '../../../shared/src/base/finding';
import { conditionMap } from '../../../shared/src/explore/condition-map';
import { callSpellingsIn } from '../../../shared/src/model/call-spellings';
import { usesReject } from '../../../shared/src/model/rejection';
import { readSpec } from '../../../shared/src/model/spec';
import { fixed, simulate } from '../../support/core';
import { serviceAt } from '../../support/service';

const classic = (spec) =>
  spec
    .replaceAll('yybegin', 'BEGIN')
    .replaceAll('yystart()', 'YY_START')
    .replaceAll('yyecho()', 'ECHO')
    .replaceAll('yyreject()', 'REJECT')
    .replaceAll('yyatbol', 'YY_AT_BOL')
    .replaceAll('yysetbol', 'yy_set_bol')
    .replaceAll('yypanic', 'YY_FATAL_ERROR');

const ALL = `%option noyywrap
%x S
%{
int saved;
#define ENTER(to) do { saved = yystart(); yybegin(to); } while (0)
%}
%%
ab      { yyecho(); yyreject(); }
a       ENTER(S);
<S>b    { yybegin(saved); yysetbol(1); }
^c      if (!yyatbol()) yypanic("lost");
<*>.|\\n ;
`;

describe('macros spelt as calls', () => {
  it('are listed when a spec uses them', () => {
    const spec = readSpec(ALL);
    assert.equal(callSpellingsIn(spec).join(' '), 'yystart yybegin yyecho yyreject yysetbol yyatbol yypanic');
    assert.ok(usesReject(spec) && spec.code().uses('YY_AT_BOL'));
  });

  for (const use of [
    '%option pre-action="yybegin(0);"\n%%\n',
    '%{\n#define GO yybegin\n%}\n%%\n',
    '%{\n#define RESET yybegin(0)\n%}\n%%\n',
    '%%\n  yybegin(0);\na ;\n',
    '%%\na if (x) ; else yybegin (0);\nb other.yybegin = 1;\n',
    '%%\na yybegin(0);\nb yybegin\n',
    '%%\n%%\nvoid reset(void) { yybegin(0); }\n',
  ])
    it(`are found in ${JSON.stringify(use)}`, () => assert.deepEqual(callSpellingsIn(readSpec(use)), ['yybegin']));

  for (const own of [
    '#define yystart() 1',
    'static int yystart(void) { return 1; }',
    'char *yystart();',
    'int (*yystart)(void);',
    'struct Lexer { state_t yystart(); };',
    'struct Lexer { char *yystart() const { return 0; } };',
    'int Lexer::yystart() { return 1; }',
    'int f(void) { int a, yystart; }',
  ])
    it(`leave the name to ${own}`, () => {
      const spec = readSpec(`%{\n${own}\n%}\n%%\na { f(yystart()); yyecho(); }\n`);
      assert.deepEqual([callSpellingsIn(spec), spec.code().uses('YY_START')], [['yyecho'], false]);
    });

  it('are not found in members, strings, comments or patterns', () => {
    assert.deepEqual(callSpellingsIn(readSpec('%%\nyyecho p->yybegin(1); f("yyecho()"); /* yyreject() */\n')), []);
  });

  for (const [spec, expected] of [
    [ALL, []],
    ['%%\nab yyreject();\nab ;\n', []],
    ['%%\nab yyecho();\nab ;\n', ['shadowed-rule']],
    ['%%\na yybegin(NOWHERE);\n', ['undefined-condition']],
    ['%option noreject\n%%\na yyreject();\n', ['missing-option']],
    ['%option full\n%%\na yyreject();\n', ['bad-option']],
    ['%%\na { yyless(0); yyecho(); }\n', ['empty-match-loop']],
    ['%x S\n%%\na { yyless(0); yybegin(S); }\n<S>a yybegin(0);\n', []],
    ['%x S\n%%\na yybegin(S);\n<S>a yybegin(S);\n', []],
    ['%%\na f(yystart());\n"//".* yyecho();\n', []],
  ])
    it(`are checked as the macros are in ${JSON.stringify(spec.slice(0, 60))}`, () => {
      const findingsIn = (text) => new Analysis(text).findings.filter(({ code }) => code !== 'flex-rejects');
      const summary = (text) => findingsIn(text).map(({ code, message }) => [code, message]);
      assert.deepEqual(summary(spec), summary(classic(spec)));
      const faults = findingsIn(spec).filter((finding) => ['error', 'warning'].includes(severityOf(finding)));
      assert.deepEqual(
        faults.map(({ code }) => code),
        expected,
      );
    });

  it('get one note, whose fix spells them for flex 2.6.4', () => {
    const notes = new Analysis(ALL).findings.filter(({ code }) => code === 'flex-rejects');
    assert.deepEqual(
      notes.map((note) => [severityOf(note), ALL.slice(note.span.start, note.span.end)]),
      [['information', 'yystart()']],
    );
    assert.equal(fixed(ALL, 'flex-rejects'), classic(ALL));
  });

  it('are drawn in the map of conditions', () => {
    const { dot } = conditionMap(readSpec(ALL));
    assert.match(dot, /"INITIAL" -> "S"/);
    assert.equal(dot, conditionMap(readSpec(classic(ALL))).dot);
  });

  it('have a hover, unless the name is the spec’s own', () => {
    const hover = (marked) => {
      const { service, offset } = serviceAt(marked);
      return service.wordHover(offset, { isMarkdown: false })?.text;
    };
    assert.match(hover('%%\na yybe‸gin(0);\n'), /yybegin\(condition\)[^]*Makes a start condition.*it is BEGIN/);
    assert.match(hover('%%\na yybe‸gin(0);\n%%\nvoid yybegin(int s) {}\n'), /^void yybegin\(int s\)/);
  });

  it('complete conditions, and are offered where one is in use', () => {
    const offered = (rules) => {
      const { service, offset } = serviceAt(`%x S\n%%\n${rules}\n`);
      return service.completions(offset).suggestions.map(({ label }) => label);
    };
    assert.deepEqual(offered('a yybegin(‸'), ['INITIAL', 'S']);
    assert.deepEqual(offered('a if (yystart() == ‸'), ['INITIAL', 'S']);
    assert.ok(offered('a yyecho();\nb yy‸').includes('yybegin'));
    assert.ok(!offered('a ECHO;\nb yy‸').includes('yybegin'));
  });

  it('have their condition renamed, also above the rules', () => {
    const text = '%x S\n%{\nvoid go(void) { yybegin(S); }\n%}\n%%\n<S>a if (yystart() == S) yybegin(S);\n';
    const { service, offset, applied } = serviceAt(text.replace('S', '‸S'));
    assert.equal(applied(service.rename(offset, 'TEXT')), text.replaceAll('S', 'TEXT'));
  });

  it('steer the preview', () => {
    const { pairs, ending } = simulate(ALL, 'abcc');
    assert.deepEqual(pairs, [
      [1, 'ab'],
      [2, 'a'],
      [3, 'b'],
      [4, 'c'],
    ]);
    assert.equal(ending.reason, 'fatal');
  });
});

describe('options of C++ classes', () => {
  const faults = (text, outside) =>
    readSpec(text, outside).findings.map(
      (finding) => `${severityOf(finding)} ${text.slice(finding.span.start, finding.span.end)}`,
    );

  it('refuses yyclass without c++, wherever each is given', () => {
    assert.deepEqual(faults('%option yyclass="A"\n%%\n'), ['error yyclass']);
    assert.deepEqual(faults('%%\n', [{ name: 'yyclass', value: 'A' }]), ['error ']);
    assert.deepEqual(faults('%option yyclass="A" c++\n%%\n'), []);
    assert.deepEqual(faults('%option yyclass="A"\n%%\n', [{ name: 'c++' }]), []);
  });

  it('refuses flags that rule out a class', () => {
    assert.deepEqual(faults('%%\n', [{ name: 'c++' }, { name: 'reentrant' }]), ['error ']);
  });

  it('warns of %array, and keeps yytext a pointer', () => {
    const text = '%array\n%option c++\n%%\n';
    assert.deepEqual([faults(text), readSpec(text).options.isOn('array')], [['warning array'], false]);
  });
});
