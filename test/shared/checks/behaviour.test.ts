// Mistakes that flex accepts. Each case has «the place» of its finding marked, and the text that its fix puts there.
import assert from 'node:assert/strict';
import { Analysis } from '../../../shared/src/analysis';
import { SEVERITIES, severityOf } from '../../../shared/src/base/finding';
import { applyEdits } from '../../../shared/src/base/span';
import { faultsOf, fixed } from '../../support/core';
import { fixture } from '../../support/tools';

const r = String.raw;
const rules = (...lines) => `%%\n${lines.join('\n')}\n`;
const comment = (...lines) => `%x C\n${rules('"/*" BEGIN(C);', '<C>"*/" BEGIN(0);', ...lines)}`;
const string = (...lines) => `%x S\n${rules(r`\" BEGIN(S);`, r`<S>\" BEGIN(0);`, ...lines)}`;
const code = (text) => `%{\n${text}\n%}\n`;
const COLUMNS = code('static int column;\n#define YY_USER_ACTION column += yyleng;');

/** By code: the specs that get it, with their example and whether a fix mends them, and the look-alikes that do not. */
const CASES = {
  'overlong-token': {
    faulty: [
      [rules(r`«\".*\"» ;`), '"a" "b"', true],
      [rules(r`«L?'.+'» ;`), "'a' 'b'", true],
      [r`ANY .|\n` + '\n' + rules(r`«"(*"{ANY}*"*)"» ;`), '(* a *) (* b *)', true],
      [r`TEXT \".*\"` + '\n' + rules('«{TEXT}» ;'), '"a" "b"', true],
      ['BODY .*\n' + rules('«"{"{BODY}"}"» ;', '#{BODY} ;'), '{a} {b}', true],
      [rules(r`«"//".*|"<!--"(?s:.*)"-->"» ;`), '<!-- a --> <!-- b -->', true],
      [rules(r`«\"\"\"(.|\n)*\"\"\"» ;`), '""" a """ """ b """', true],
      [rules(r`«"{-"([^-]|-[^}])*"-}"» ;`), '{- a --} {- b -}', true],
      [rules(r`«"/*"[^*]*"*"+([^/][^*]*"*"+)*"/"» ;`), '/* a **/ /* b */', true],
      [rules(r`«"/*"[^*]*"*/"» ;`), '/* a **/', true],
      [rules(r`«"/*"(.*\n)*.*"*/"» unput(' ');`), '/* a */ /* b */', true],
      [rules(r`«"<?php"(.|\n)*"?>"» ;`), '<?php a ?> <?php b ?>', true],
      [rules(r`«"=begin"(.|\n)*"=end"» ;`), '=begin a =end =begin b =end', false],
      [rules(r`«["'].*["']» ;`), "'a' 'b'", false],
      [rules(r`«'([^']|\\')*'» ;`), r`'\\' 'b'`, true],
      [rules(r`«^"%{"(.|\n)*"%}"» ;`), '%{ a %}\n%{ b %}', true],
    ],
    sound: [
      rules(r`\"(\\.|[^"\\])*\" ;`),
      rules(r`(\"[^"]*\"[ \n]*)*\"[^"]*\" ;`),
      rules(r`"/*"[^*]*"*"+([^*/][^*]*"*"+)*"/" ;`),
      rules(r`"<!--"([^-]|-[^-])*"-->" ;`),
      rules(r`\".*\" { yyless(strchr(yytext + 1, '"') - yytext + 1); }`),
      rules(r`"#include"[ ]*"<".*">" ;`),
      rules(r`"(".*")"[ ]* ;`),
      `%x NAME\n${rules('"#line" BEGIN(NAME);', r`<NAME>\".*\" BEGIN(0);`)}`,
      rules(r`\".*?\" ;`),
    ],
  },
  'swallowed-delimiter': {
    faulty: [
      [comment(r`<C>«[^\n]+» ;`), '/* a */ b', true],
      [comment('<C>«[^/]*» ;', '<C>"/" ;'), '/* a */ b', true],
      [comment('<C>[^*]+ ;', '<C>«"*"+» ;'), '/* a **/ b', true],
      [comment('<C>[^*]+ ;', '<C>«"*"[^/]» ;'), '/* a **/ b', false],
      [string('<S>«.+» ;'), '"a" b', true],
      [string('<S>«[^"]+» ;', r`<S>\\. ;`), r`"a\"b"`, true],
      [
        `%option stack\n%x C\n${rules('<*>"(*" yy_push_state(C);', '<C>"*)" yy_pop_state();', '<C>«.*» ;')}`,
        '(* a *) b',
        true,
      ],
    ],
    sound: [
      comment(r`<C>.|\n ;`),
      comment('<C>[^*]+ ;', '<C>"*" ;'),
      comment('<C>.* { if (strstr(yytext, "*/")) BEGIN(0); }'),
      string(r`<S>[^"\\]+ ;`, r`<S>\\. ;`),
      string('<S>[^"]+ ;'),
      `%s C\n${rules('-- BEGIN(C);', r`<C>[^\n]* ;`, r`<C>\n BEGIN(0);`)}`,
      `%x C\n${rules('^"%{" BEGIN(C);', '<C>^"%}" BEGIN(0);', '<C>.+ ;')}`,
    ],
  },
  'inclusive-condition': {
    faulty: [
      [
        `%s A «C»\n${rules('# BEGIN(C);', r`<C>\n BEGIN(0);`, '<C>. ;', 'if return 1;', '<INITIAL>x BEGIN(A);')}`,
        'if',
        true,
      ],
    ],
    sound: [
      `%s C\n${rules('# BEGIN(C);', '; { BEGIN(0); return 1; }', '<C>. ;')}`,
      `%s C\n${rules('# BEGIN(C);', '<C>. return ERROR;', 'if return 1;')}`,
      `%s C\n${rules('# BEGIN(C);', '<C>. ;', r`\n return 1;`)}`,
    ],
  },
  'bare-dot': {
    faulty: [
      [rules('[0-9]+(«.»[0-9]+)? ;'), '1+2', true],
      ['D [0-9]\nREAL -?{D}*«.»{D}+\n' + rules('{REAL} ;', '{REAL}f ;'), '1+2', true],
      [rules('[[:digit:]]{1,3}(«.»[[:digit:]]{1,3}){3} ;'), '1+2.0.0', true],
      [rules('([0-9]+«.»){3}[0-9]+ ;'), '1+0.0.0', true],
      [rules('0«.»[0-9]+ ;'), '0+2', true],
      ['ANY «.»\n' + rules('[0-9]+{ANY}[0-9]+ ;', '{ANY} ;'), '1+2', false],
      [rules('[a-z]+«.»txt ;'), 'a+txt', true],
    ],
    sound: [
      rules('[0-9]+.* ;'),
      rules('[0-9]+. ;'),
      rules(r`\\.[0-9] ;`),
      rules("'.' ;"),
      rules('a.[a-z]* ;'),
      rules('[0-9]+"."[0-9]+ ;', '[0-9]+.[0-9]+ puts("no point");'),
      rules(r`[0-9][^\n][0-9] ;`),
    ],
  },
  'endless-eof': {
    faulty: [
      [rules('«<<EOF>>» puts("done");'), '', true],
      [rules('«<<EOF>>» {\n  total++; // last\n}'), '', true],
      [string('«<<EOF>>» BEGIN(INITIAL);'), '', true],
      [string('<S>«<<EOF>>» complain();') + '%%\nvoid complain(void) { puts("open"); }\n', '"', true],
    ],
    sound: [
      rules('<<EOF>> { if (++seen > 1) return 0; }'),
      rules('<<EOF>> { yyin = next_file; }'),
      rules('<<EOF>> finish();') + '%%\nvoid finish(void) { exit(0); }\n',
      code('#define DONE return 0') + rules('<<EOF>> DONE;'),
      rules('<<EOF>> { throw End(); }'),
      string('<S><<EOF>> BEGIN(0);', '<INITIAL><<EOF>> return END;'),
    ],
  },
  'input-eof': {
    faulty: [
      [rules(`# { int c; do c = «input»(); while (c != '\\n'); }`), '#', false],
      [rules(`# { for (;;) if («input»() == '#') break; }`), '#', false],
      [rules(`# { int done = 0; while (!done) done = «input»() == '#'; }`), '#', false],
      [rules(`# { again: if («input»() != '#') goto again; }`), '#', false],
      [rules(`# { int c, n = 0; while ((c = «input»()) != '#') if (n < 9) text[n++] = c; }`), '#', false],
      [rules(`# { int c; while ((c = «input»()) >= 0 && c != '#') keep(c); }`), '#', false],
      [rules(`# { int c; while ((c = input()) != '#') if (c == «EOF») return 0; }`), '#', true],
      [
        rules('"/*" skip();') +
          `%%\nvoid skip(void) { int a = 0, b = 0; while (a != '*' || b != '/') { a = b; b = «input»(); } }\n`,
        '/*',
        false,
      ],
    ],
    sound: [
      rules(`# { while (isalpha(input())) {} }`),
      rules(`# { for (int n = 0; n < 100000 && input() != '#'; n++) {} }`),
      rules(`# { int c; while ((c = input()) != '#') if (!c) give_up(); }`),
      rules(`# { int n = 0; while (input() != '#') if (++n > 80) exit(1); }`),
      rules(`#/.*# { while (input() != '#') {} }`),
    ],
  },
  'empty-match-loop': {
    faulty: [
      [rules('«ab» { unput(98); unput(97); }'), 'ab', false],
      [rules('«[a-z]+» { for (int i = yyleng; i > 0; i--) unput(yytext[i - 1]); }'), 'a', false],
      [rules('«[a-z]+» yyless(yyleng - 1);'), 'a', false],
      [`%s A\n${rules('x BEGIN(A);', '«y» { yyless(0); BEGIN(INITIAL); }')}`, 'y', false],
    ],
    sound: [
      rules("a unput('b');"),
      rules('a { yyless(0); enter_mode(); }'),
      rules('[a-z] unput(toupper(yytext[0]));'),
      rules('a { if (!seen++) unput(97); }'),
      `%x A\n${rules('x BEGIN(A);', '<A>y { unput(yytext[0]); BEGIN(INITIAL); }')}`,
    ],
  },
  'double-counted-line': {
    faulty: [
      [`%option yylineno\n${rules(r`\r?\n { ++«yylineno»; return 1; }`)}`, '\n', true],
      [`%option yylineno\n${code('#define LINE «yylineno» += 1;')}${rules(r`#.*\n LINE`, r`\n LINE`)}`, '#\n', true],
      [
        `%option yylineno\n${rules(r`# { int c; while ((c = input()) > 0) if (c == '\n') «yylineno»++; }`)}`,
        '#\n',
        true,
      ],
    ],
    sound: [
      rules(r`\n yylineno++;`),
      `%option yylineno\n${rules(r`\r yylineno++;`)}`,
      `%option yylineno\n${rules(r`x\n { yyless(1); yylineno++; }`)}`,
      `%option yylineno\n${rules(r`#[0-9]+\n yylineno = atoi(yytext + 1);`)}`,
    ],
  },
  'uncounted-newline': {
    faulty: [
      [rules(r`\n { at->row = at->row + 1; }`, r`«[ \t\n]+» ;`), ' \n', false],
      [comment(r`<C>«[^*]+» ;`, r`\n { chars++; lines++; }`, '. chars++;'), '\n', false],
    ],
    sound: [
      rules(r`\n line++;`, r`\"[^"]*\" count_lines(yytext);`),
      rules(r`\n line++;`, r`\"[^"]*\" { for (char *p = yytext; *p; p++) line += *p == '\n'; }`),
      rules(r`\n line++;`, '#.*$ ;'),
      rules(r`[ \n]+ count++;`, r`\"[^"]*\" ;`),
      rules(r`\n statements++;`, r`\\\n ;`),
      rules(r`\n|; statements++;`, r`\"[^"]*\" ;`),
    ],
  },
  'stale-column': {
    faulty: [
      [COLUMNS + rules('[0-9]+".." { «yyless»(yyleng - 2); printf("%d", column); }'), '0..', false],
      [code('#define YY_USER_ACTION loc.columns(yyleng);') + rules('ab «yyless»(1);'), 'ab', false],
    ],
    sound: [
      COLUMNS + rules('ab { yyless(1); column--; }'),
      code('#define YY_USER_ACTION last = yytext - line; last += yyleng;') + rules('ab yyless(1);'),
      code('#define YY_USER_ACTION tokens++;') + rules('ab yyless(1);'),
    ],
  },
  'condition-as-token': {
    faulty: [
      [code('#include "y.tab.h"') + string('<S>[^"]+ return «S»;', '[a-z]+ return WORD;'), 'a', true],
      [code('#define S 258') + string('<S>[^"]+ { int kind = «S»; return kind; }'), 'a', false],
      [rules('initial return «INITIAL»;', 'always return ALWAYS;'), 'initial', false],
    ],
    sound: [string('<S>x return S;'), code('enum { S = 258 };') + string('<S>x return YY_START == S ? 1 : 2;')],
  },
  'reserved-name': {
    faulty: [
      [rules('begin return «BEGIN»;'), undefined, false],
      [rules('echo return («ECHO»);'), undefined, false],
      [code('#define KEYWORD(name) return name') + rules('begin KEYWORD(«BEGIN»);'), undefined, false],
      [`%option reentrant\n${code('extern int «yylineno»;')}${rules('a ;')}`, undefined, true],
      [code('enum { ACCEPT, «REJECT» };') + rules('a ;'), undefined, false],
      [code('#define ECHO 300') + rules('echo return «ECHO»;'), undefined, false],
      [code('int «yylineno» = 1;') + rules('a ;'), undefined, true],
      [rules('a ;') + '%%\nstatic int «yylineno»;\n', undefined, true],
    ],
    sound: [
      code('#undef BEGIN\n#define BEGIN 300') + rules('begin return BEGIN;'),
      code('#define ECHO 300') + rules('echo return ECHO;', r`.|\n ;`),
      code('#include "y.tab.h"') + rules('echo return ECHO;', r`.|\n ;`),
      rules('a ;') + '%%\nint flag(void) { return ECHO; }\n',
      code('#define KEYWORD(name) return T_##name') + rules('begin KEYWORD(BEGIN);'),
      code('extern int yylineno;\nint yylineno;') + rules('a ;'),
      rules('a ;') + '%%\nvoid f(int yylineno) { int n = yylineno; }\n',
      code('#ifndef FLEX_SCANNER\nint yylineno = 1;\n#endif') + rules('a ;'),
    ],
  },
  'needs-final-newline': {
    faulty: [[rules(r`«"--"[^\n]*\n» ;`, '- return 1;'), '-- a', true]],
    sound: [rules(r`#.*\n ;`, '#.* ;'), rules(r`.*\n ;`)],
  },
  'missing-carriage-return': {
    faulty: [[r`WS [ \t]+` + '\n' + rules('«{WS}» ;', r`\n return 1;`, '. return 2;'), '\r\n', true]],
    sound: [
      rules(r`[ \t] ;`, r`\r?\n ;`, '. return 2;'),
      rules(r`[ \n] ;`, '. ;'),
      rules('[[:space:]]+ ;', '. return 2;'),
    ],
  },
  'negative-token': {
    faulty: [
      [rules('[^a-z] return «*yytext»;'), 'é', true],
      [rules('«.» { char c = yytext[0]; return c; }'), 'é', false],
    ],
    sound: [
      rules('[-+*/] return yytext[0];'),
      rules('. return yytext[0] & 0xff;'),
      rules(r`[\x80-\xff] return 1;`, '. return *yytext;'),
    ],
  },
};

const found = (text, wanted) => new Analysis(text).findings.filter(({ code }) => code === wanted);

for (const [name, { faulty, sound }] of Object.entries(CASES)) {
  describe(name, () => {
    for (const [marked, input, hasFix] of faulty) {
      it(`is found in ${JSON.stringify(marked)}`, () => {
        const text = marked.replace(/[«»]/g, '');
        const findings = found(text, name);
        assert.deepEqual(
          findings.map(({ span, example }) => [span.start, span.end, example?.input]),
          [[marked.indexOf('«'), marked.indexOf('»') - 1, input]],
        );
        const fixes = findings[0].fixes?.() ?? [];
        assert.equal(fixes.length, Number(hasFix));
        for (const { edits } of fixes) {
          const after = applyEdits(text, edits);
          assert.deepEqual([...found(after, name), ...faultsOf(new Analysis(after))], [], after);
        }
      });
    }

    it('spares the look-alikes', () => {
      for (const text of sound) assert.deepEqual(found(text, name), [], text);
    });
  });
}

describe('a fix', () => {
  for (const [name, before, after] of [
    ['overlong-token', "'(''|.)*' ;", r`'(''|[^\n'])*' ;`],
    ['overlong-token', r`'([^\\]|\\[nt])+'[ ]* ;`, r`'(\\[nt]|[^'\\])+'[ ]* ;`],
    ['overlong-token', r`'(\\(.|\n)|.)*' ;`, r`'(\\(.|\n)|[^\n'\\])*' ;`],
    [
      'input-eof',
      'a { while ((c = input()) != EOF); if (c == EOF) n++; }',
      'a { while ((c = input()) != 0); if (c == 0) n++; }',
    ],
    ['double-counted-line', r`\n { yylineno++; /* kept */ n = 0; }`, r`\n { /* kept */ n = 0; }`],
  ]) {
    it(`keeps the rest of ${before}`, () => {
      const [text, expected] = [before, after].map((rule) => `%option yylineno\n${rules(rule)}`);
      assert.equal(fixed(text, name), expected);
    });
  }
});

describe('an <<EOF>> action that calls yyerror() of the grammar', () => {
  const isEndless = (body) => {
    const grammar = { path: 'p.y', text: `%%\ns: ;\n%%\nvoid yyerror(const char *s) { ${body} }\n` };
    const { findings } = new Analysis(rules('<<EOF>> yyerror("open");'), {
      neighbours: { headers: [], missing: [], grammar },
    });
    return findings.some(({ code }) => code === 'endless-eof');
  };

  it('is endless only if that just prints', () =>
    assert.deepEqual(['puts(s);', 'puts(s); exit(1);'].map(isEndless), [true, false]));
});

describe('the recorded mistakes', () => {
  const onLine = (text, line) => {
    const { findings, spec } = new Analysis(text);
    return findings.filter(({ code, span }) => code in CASES && spec.lines.lineAt(span.start) === line);
  };

  for (const { name, spec, repaired, line, severity } of fixture('mistakes')) {
    it(name, () => {
      assert.ok(
        onLine(spec, line).some((each) => SEVERITIES.indexOf(severityOf(each)) <= SEVERITIES.indexOf(severity)),
      );
      assert.deepEqual([...onLine(repaired, line), ...faultsOf(new Analysis(repaired))], []);
    });
  }

  for (const { name, spec } of fixture('sound'))
    it(`are not in: ${name}`, () => assert.deepEqual(faultsOf(new Analysis(spec)), []));
});

describe('a condition that no code names', () => {
  const isReported = (text) => found(`%x A B\n${text}<B>b ;\n`, 'unreachable-rule').length > 0;

  it('may be entered by arithmetic, by another file, or by a header that was not read', () => {
    assert.ok(!isReported(rules('a { mode++; BEGIN(mode); }')));
    assert.ok(!isReported(rules('a BEGIN(next_mode());')));
    assert.ok(!isReported(code('void set_mode(int mode) { BEGIN(mode); }') + rules('a ;')));
    assert.ok(!isReported(code('#include "modes.h"') + rules('a enter_b;')));
  });

  it('is not entered by a saved one, or by the header of a parser', () => {
    assert.ok(isReported(rules('a { saved = YY_START; BEGIN(A); }', '<A>a BEGIN(saved);')));
    assert.ok(isReported(code('#include "y.tab.h"') + rules('a note(yytext);')));
  });

  it('keeps no rule alive', () => {
    const text = `%x A\n${rules('[a-z]+ ;', '<*>if ;')}`;
    assert.equal(found(text, 'shadowed-rule').length, 1);
    assert.equal(found(`${text}# BEGIN(A);\n`, 'shadowed-rule').length, 0);
  });
});

describe('a message', () => {
  it('names the mode that has no (?i:', () => {
    for (const mode of ['lex-compat', 'posix-compat'])
      assert.match(found(`%option ${mode}\n${rules('(?i:a) ;')}`, 'bad-pattern')[0].message, new RegExp(mode));
  });

  it('names the yywrap that a prefix makes, which libfl lacks', () => {
    const [{ message }] = found('%option prefix="calc"\n%%\n', 'missing-yywrap');
    assert.match(message, /reference to calcwrap/);
    assert.doesNotMatch(message, /-lfl/);
  });
});

describe('what was evaluated for an earlier text', () => {
  it('does not hold once a function that it calls has changed', () => {
    const text = rules('<<EOF>> finish();') + '%%\nvoid finish(void) { puts("done"); }\n';
    const previous = new Analysis(text);
    assert.equal(faultsOf(previous).length, 1);
    assert.deepEqual(faultsOf(new Analysis(text.replace('puts', 'give_up'), { previous })), []);
  });
});
