import assert from 'node:assert/strict';
import { Analysis } from '../../../shared/src/analysis';
import { severityOf } from '../../../shared/src/base/finding';
import { applyEdits } from '../../../shared/src/base/span';
import { silencingFix } from '../../../shared/src/checks/suppression';
import { fixAll } from '../../../shared/src/fix-all';

function found(spec, code) {
  const analysis = new Analysis(spec);
  return analysis.findings
    .filter((finding) => finding.code === code)
    .map((finding) => `${analysis.spec.lines.lineAt(finding.span.start)} ${severityOf(finding)} ${finding.message}`);
}

describe('hints and information', () => {
  it('name the shortest unmatched input of each condition that is entered', () => {
    const messages = found(
      '%x A\n%x B\n%x C\n%%\n.|\\n BEGIN(A);\n<A>[^x]|xy BEGIN(B);\n<B>^a|[^a] ;\n',
      'unmatched-input',
    );
    assert.equal(messages.length, 2);
    assert.match(messages[0], /^1 hint In A, no rule matches "x" on its own\./);
    assert.match(messages[1], /^2 hint In B, no rule matches "a" in the middle of a line\./);
  });

  it('say when unmatched newlines escape yylineno', () => {
    assert.match(found('%option yylineno\n%%\n. ;\n', 'unmatched-input')[0], /yylineno does not count/);
  });

  it('see through an unconditional REJECT to the default rule', () => {
    assert.match(found('%option nodefault\n%%\n.|\\n REJECT;\n', 'unmatched-input')[0], /^1 warning/);
    assert.deepEqual(found('%option nodefault\n%%\n.|\\n if (x) REJECT;\n', 'unmatched-input'), []);
  });

  it('find what is unused', () => {
    const spec = 'a x\nb {a}\nc y\n%s S T U\n%%\n<T>{c} BEGIN(U);\n';
    assert.deepEqual(found(spec, 'unused-definition'), [
      '1 hint a is used only by definitions that no rule uses.',
      '2 hint No rule uses {b}.',
    ]);
    assert.deepEqual(found(spec, 'unused-condition'), ['4 hint No rule and no C code names the start condition S.']);
  });

  it('find conditions without a way out or an EOF rule', () => {
    const spec = (rules) => `%x S\n%%\na BEGIN(S);\n${rules}`;
    assert.equal(found(spec('<S>b BEGIN(S);\n'), 'condition-without-exit').length, 1);
    assert.equal(
      found(spec('<S>b leave();\n%%\nvoid leave(void) { BEGIN(0); }\n'), 'condition-without-exit').length,
      0,
    );
    assert.equal(found(spec('<S>b BEGIN(0);\n'), 'condition-without-eof').length, 1);
    assert.equal(found(spec('<S>b BEGIN(0);\n<<EOF>> return 0;\n'), 'condition-without-eof').length, 0);
  });

  it('miss yywrap only where nothing supplies it', () => {
    assert.match(found('%%\n', 'missing-yywrap')[0], /^1 information/);
    for (const spec of [
      '%option noyywrap\n%%\n',
      '%option main\n%%\n',
      '%option prefix="p"\n%%\n%%\nint pwrap(void) { return 1; }\n',
    ])
      assert.deepEqual(found(spec, 'missing-yywrap'), []);
  });

  it('notice yytext that is kept without a copy', () => {
    const count = (code, action) => found(`%{\n${code}\n%}\n%%\na { ${action} }\n`, 'uncopied-yytext').length;
    assert.equal(count('', 'yylval.name = yytext;'), 1);
    assert.equal(count('char *names[9];', 'names[n++] = (char *) yytext;'), 1);
    assert.equal(count('', 'yylval.name = strdup(yytext);'), 0);
    assert.equal(count('', 'char *p = yytext;'), 0);
    assert.equal(count('#include <string>\nstd::string name;', 'name = yytext;'), 0);
  });

  it('give a file in another language one note', () => {
    const files = [
      '; ModuleID = "m"\ndefine i32 @main() {\n  ret i32 0\n}\n',
      ';; list\n(defun f (x)\n  (car x))\n',
      'import java.io.*;\n%%\n%class L\n%%\n<YYINITIAL> {\n"a" { }\n}\n',
    ];
    for (const text of files)
      assert.deepEqual(
        new Analysis(text).findings.map((finding) => [finding.code, severityOf(finding)]),
        [['not-lex', 'information']],
      );
  });
});

describe('a lexwright-ignore comment', () => {
  it('silences one code on one rule', () => {
    const spec =
      '%%\n[a-z]+ ;\n  /* lexwright-ignore shadowed-rule */\n\\d ;\nb ; /* lexwright-ignore shadowed-rule: on purpose */\nc ;\n';
    assert.deepEqual(
      found(spec, 'shadowed-rule').map((message) => message[0]),
      ['6'],
    );
    assert.equal(found(spec, 'foreign-escape').length, 1);
  });

  it('does not silence an error, and reports a code that does not exist', () => {
    assert.equal(found('%%\n  /* lexwright-ignore bad-pattern */\n(a ;\n', 'bad-pattern').length, 1);
    assert.match(
      found('%%\na ; /* lexwright-ignore shadowd-rule */\n', 'misspelled-name')[0],
      /Did you mean shadowed-rule\?/,
    );
  });

  it('is added by a fix', () => {
    for (const [text, code] of [
      ['%%\n. ;\na ;\n', 'shadowed-rule'],
      ['d \\d\n%%\n{d} ;\n', 'foreign-escape'],
    ]) {
      const { spec, findings } = new Analysis(text);
      const [{ edits }] = silencingFix(
        spec,
        findings.find((finding) => finding.code === code),
      );
      assert.deepEqual(found(applyEdits(text, edits), code), []);
    }
  });
});

describe('fixing all', () => {
  const spec = '\uFEFF// note\n% {\n}%\n%%\n[a-z]+ ;\n/* keyword */\nif ;\n\\d ;';

  it('applies the safe fixes, and changes no behaviour', () => {
    assert.equal(
      fixAll(new Analysis(spec), {}).analysis.spec.text,
      '/* note */\n%{\n%}\n%%\n[a-z]+ ;\n  /* keyword */\nif ;\n\\d ;\n',
    );
  });

  it('leaves a comment alone that may be a rule', () => {
    assert.equal(fixAll(new Analysis('%%\n//x { return 1; }\n'), {}).applied, 0);
  });

  it('applies the preferred fixes too when asked, except for codes that are off', () => {
    const { text } = fixAll(new Analysis(spec), { 'missing-yywrap': 'off' }, 'likely').analysis.spec;
    assert.equal(text, '/* note */\n%{\n%}\n%%\n  /* keyword */\nif ;\n[a-z]+ ;\n[0-9] ;\n');
  });
});
