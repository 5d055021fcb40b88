import assert from 'node:assert/strict';
import { applyEdits, textOf } from '../../../shared/src/base/span';
import { readGrammar } from '../../../shared/src/model/grammar';
import { LanguageService } from '../../../shared/src/service';

const GRAMMAR = `%union { int number, count; char *text; char name[8]; struct { int a; } pair; }
%token <number> NUMBER 300 "number"
%token <text> WORD
%left '+'
%precedence NEGATION
%%
item : "number" | WORD { if (c == '}') f("{"); } | item '+' item %prec NEGATION ;
`;
const CPP = `%language "c++"\n%define api.token.constructor\n%define api.value.type variant
%define api.token.prefix {TOK_}\n%token <std::vector<int>> LIST\n%%\nitem : LIST ;\n`;
const CODES = /^(?:unknown-token|wrong-value-member|calling-convention|unreturned-token)$/;

function serviceFor(text, grammar = GRAMMAR, more = {}) {
  const neighbours = { headers: [], missing: [], grammarHeader: 'p.h', grammar: { path: 'dir/p.y', text: grammar } };
  return new LanguageService(text, { neighbours: { ...neighbours, ...more } });
}

function at(marked, grammar) {
  return [serviceFor(marked.replace('‸', ''), grammar), marked.indexOf('‸')];
}

function found(...given) {
  return serviceFor(...given)
    .diagnostics()
    .filter(({ code }) => CODES.test(code))
    .map(({ code, message }) => `${code}: ${message}`)
    .join('\n');
}

const header = (text) => ({ headers: [{ path: 'dir/own.h', text }] });
const ALL = `%%\na return NUMBER;\nb return WORD;\nc return '+';\n`;

describe('reading a grammar', () => {
  it('finds tokens, their uses and the members of the union', () => {
    const { tokens, union } = readGrammar({ path: 'p.y', text: GRAMMAR });
    assert.deepEqual(
      tokens.map(({ name, type, number, isUsed, precedence }) => [name, type, number, isUsed, precedence?.level]),
      [
        ['NUMBER', 'number', 300, true, undefined],
        ['WORD', 'text', undefined, true, undefined],
        ["'+'", undefined, undefined, true, 1],
        ['NEGATION', undefined, undefined, false, 2],
      ],
    );
    assert.deepEqual(
      union.members.map(({ name, type }) => `${name}: ${type}`),
      ['number: int', 'count: int', 'text: char *', 'name: char [8]', 'pair: struct { int a; }'],
    );
  });

  it('takes a grammar that is cut off anywhere', () => {
    for (const text of [GRAMMAR, CPP])
      for (let end = 0; end < text.length; end++) readGrammar({ path: 'p.y', text: text.slice(0, end) });
  });
});

describe("the grammar's names in a spec", () => {
  const labels = (marked, grammar, options) => {
    const [service, offset] = at(marked, grammar);
    return service.completions(offset, options).suggestions.map(({ label }) => label);
  };

  it('are completed, but a blank opens no list', () => {
    assert.deepEqual(labels('%%\na return N‸\n').slice(0, 2), ['NUMBER', 'WORD']);
    assert.deepEqual(labels('%%\na return ‸\n', GRAMMAR, { wasTriggered: true }), []);
    assert.deepEqual(labels('%%\na yylval->‸\n').slice(0, 3), ['number', 'count', 'text']);
    assert.equal(labels('%%\na return yy::parser::‸\n', CPP)[0], 'make_LIST');
    assert.equal(labels('%%\na return token::‸\n', CPP)[0], 'TOK_LIST');
  });

  it('go to the top of the list after return', () => {
    const [service, offset] = at('%%\na return ‸\n');
    assert.ok(service.completions(offset).suggestions.find(({ label }) => label === 'NUMBER').isCommon);
  });

  it('have members that a dot or an arrow lists, as it does nothing else', () => {
    const opened = (marked) => labels(marked, GRAMMAR, { wasTriggered: true });
    for (const code of ['yylval.', 'yylval->'])
      assert.deepEqual(opened(`%%\na ${code}‸\n`), ['number', 'count', 'text', 'name', 'pair']);
    for (const text of ['%%\na other.‸', '%%\na x = yylval >‸', '%%\n.‸', '%%\n<*>‸', '%option outfile=lex.‸'])
      assert.deepEqual(opened(`${text}\n`), [], text);
  });

  it('have a hover, a definition and references', () => {
    const [service, offset] = at('%%\na return NUM‸BER;\nb return NUMBER; /* NUMBER */\n');
    assert.match(service.wordHover(offset, { isMarkdown: false }).text, /<number> NUMBER 300[^]*p\.y:2[^]*b on line 3/);
    const [definition] = service.definitionsAt(offset);
    assert.deepEqual([definition.path, textOf(GRAMMAR, definition)], ['dir/p.y', 'NUMBER']);
    assert.equal(service.referencesAt(offset, false).length, 2);
  });

  it('include the members of yylval', () => {
    const [service, offset] = at('%%\na yylval.te‸xt = other.text;\n');
    assert.match(service.wordHover(offset, { isMarkdown: false }).text, /^char \*text[^]*value of WORD/);
    assert.equal(service.referencesAt(offset, false).length, 1);
  });
});

describe('checks against the grammar', () => {
  const PURE = `%define api.pure full\n${GRAMMAR}`;
  const typo = ALL.replace('NUMBER', 'NUMBR');
  const [bridge, wrong] = [`%option bison-bridge\n${ALL}`, `${ALL}d { yylval.text = 0; return NUMBER; }\n`];

  for (const [name, expected, ...given] of [
    ['a misspelt token', /^unknown-token: .*mean NUMBER\?$/, typo],
    ['a misspelt constructor', /mean make_LIST/, '%%\na return yy::parser::make_LIT(v);\n', CPP],
    ['another member', /^wrong-value-member: .*from number \(int\)\.$/, wrong],
    ['tokens that never come', /uses WORD and '\+', but/, '%{\n#define R(t) return t\n%}\n%%\na R(NUMBER);\n'],
    ['a parser that is not pure', /passes none/, bridge],
    ['a missing global', /is pure/, `${ALL}d yylval.number = 1;\n`, PURE],
    ['a dot after a pointer', /is a pointer/, `${bridge}d yylval.number = 1;\n`, PURE],
    ['a missing scanner', /%param/, `%option reentrant\n${bridge}`, PURE],
    ['a surplus location', /bison-locations/, `%option reentrant\n${bridge}`, `%locations %param {void *s}\n${PURE}`],
    ['a prefix', /calls c_lex/, `%option prefix="c"\n${ALL}`, `%define api.prefix {c_}\n${GRAMMAR}`],
  ]) {
    it(`find ${name}`, () => {
      assert.match(found(...given), expected);
      if (!/never come|not pure|missing scanner/.test(name)) {
        const [text, grammar] = given;
        const service = serviceFor(text, grammar);
        const { span } = service.diagnostics().find(({ code }) => CODES.test(code));
        const { edits } = service.quickFixes(span).find(({ title }) => /^(?:Change|Add %option bison)/.test(title));
        assert.equal(found(applyEdits(text, edits), grammar), '');
      }
    });
  }

  for (const [name, ...given] of [
    ['a sound spec', ALL],
    ['a name of a header', typo, GRAMMAR, header('enum { NUMBR };')],
    ['a name that a macro may paste', typo, GRAMMAR, header('#define T(x) NUM##x')],
    ['a missing header', typo, GRAMMAR, { missing: ['own.h'] }],
    ['a header in angle brackets', `%{\n#include <own/all.h>\n%}\n${typo}`],
    ['a member of the same type', wrong.replace('.text', '.count')],
    ['a member that the grammar chooses', wrong, `${GRAMMAR}other : NUMBER { f($<text>1); } ;`],
    ['tokens from a table', '%%\na return NUMBER;\nb return table[yyleng];\n'],
    ['tokens from a macro of a header', '%%\na return NUMBER;\nb K(x);\n', GRAMMAR, header('#define K(x) return f(x)')],
    ['a wrapper', bridge, `${GRAMMAR}%%\nint yylex(void) { return 0; }`],
    ['YY_DECL', bridge, GRAMMAR, header('#define YY_DECL int scan(YYSTYPE *yylval_param)')],
    ['options that the build may pass', `${ALL}d yylval->number = 1;\n`, `%name-prefix "p"\n${PURE}`],
    ['an unfinished grammar', typo, '%token NUMBER\n%code {'],
  ]) {
    it(`are silent for ${name}`, () => assert.equal(found(...given), ''));
  }
});

describe('a returned name, beside a header that was not read', () => {
  const WORDS = 'IF THEN ELSE WHILE REPEAT UNTIL READ WRITE CASE PROCEDURE RECORD'.split(' ');
  const TABLED = 'OF DO TO NOT NIL SET'.split(' ');
  const grammarOf = (words) => `%token NUMBER ${words.join(' ')}\n%%\nitem : NUMBER | ${words.join(' | ')} ;\n`;
  const returning = (...names) =>
    `%{\n#include <own/all.h>\n%}\n%%\n${names.map((name, index) => `r${index} return ${name};\n`).join('')}`;

  it('is a typo if it has taken the place of a token, in a spec that spells out the others', () => {
    const text = returning(...WORDS, 'NUMBR', 'STATUS_FAILED');
    const expected = 'unknown-token: p.y has no token NUMBR, and no rule returns its NUMBER. Did you mean NUMBER?';
    assert.equal(found(text, grammarOf(WORDS)), expected);
    const service = serviceFor(text, grammarOf(WORDS));
    const { span } = service.diagnostics().find(({ code }) => code === 'unknown-token');
    const { edits } = service.quickFixes(span).find(({ title }) => title === 'Change to NUMBER');
    assert.equal(applyEdits(text, edits), returning(...WORDS, 'NUMBER', 'STATUS_FAILED'));
  });

  for (const [name, ...given] of [
    ['the token is returned too', returning(...WORDS, 'NUMBER', 'NUMBR'), grammarOf(WORDS)],
    ['a header names the token', returning(...WORDS, 'NUMBR'), grammarOf(WORDS), header('#define N() return NUMBER')],
    ['a header has the name', returning(...WORDS, 'NUMBR'), grammarOf(WORDS), header('enum { NUMBR };')],
    ['the grammar has no use for the token', returning(...WORDS, 'NUMBR'), grammarOf(WORDS).replace('NUMBER |', '')],
    ['many tokens come from a table', returning(...WORDS, 'NUMBER', 'NUL'), grammarOf([...WORDS, ...TABLED])],
    ['the grammar is small', returning(...WORDS.slice(3), 'NUMBR'), grammarOf(WORDS.slice(3))],
  ]) {
    it(`may be the header's if ${name}`, () => assert.equal(found(...given), ''));
  }
});
