import assert from 'node:assert/strict';
import { LanguageService } from '../../../shared/src/service';

const HEADER = `/* A node of the tree. */
typedef struct node { int kind; struct node *next; union { int number; char *text; }; } Node;
enum colour { RED, GREEN = 2 }; // The colours.
/** Makes a leaf.
 * It never fails. */
EXPORT Node *leaf(int kind);
extern int depth;
#define DEEPER() (depth++)
`;

/** `‸` marks the cursor, and `«` the start of each expected place in the spec. */
function at(marked, header = HEADER) {
  const text = marked.replace(/[‸«]/g, '');
  const neighbours = { headers: [{ path: 'src/tree.h', text: header }], missing: [] };
  const expected = [...marked.replace('‸', '').matchAll(/«/g)].map(({ index }, count) => index - count);
  return {
    service: new LanguageService(text, { neighbours }),
    offset: marked.replaceAll('«', '').indexOf('‸'),
    expected,
  };
}

const places = (spans) => spans.map(({ path, start }) => (path ? HEADER.slice(start, start + 12) : start));

describe('The names of C', () => {
  describe('lead to', () => {
    const cases = {
      'a definition rather than a prototype': '%{\nint f(void);\n%}\n%%\na ‸f();\n%%\nint «f(void) { return 0; }',
      'an old-style function': '%%\na f‸(1, 2);\n%%\n«f(a, b) int a; char *b; { return a; }',
      'an old-style parameter': '%%\n%%\nint a;\nf(a, b) int «a; char *b; { return ‸a; }',
      'a parameter': '%%\n%%\nint n;\nint f(int «n) { return ‸n; }',
      'a local': ' int n;\n%%\na { int m = 1, «n = 2; ‸n++; }',
      'a global, after a block': ' int «n;\n%%\na { { int n; } ‸n++; }',
      'a global, after a loop': ' int «n;\n%%\na { for (int n = 0; n < 2; n++) f(n); ‸n++; }',
      'the variable of a loop': ' int n;\n%%\na { for (int «n = 0; n < 2; n++) f(‸n); }',
      'a variable of the prologue': ' int n;\n%%\n int «n;\na ;\nb ‸n++;',
      'a global, after the rules': ' int «n;\n%%\n int n;\na ;\n%%\nint f() { return ‸n; }',
      'a parameter of YY_DECL': '%{\n#define YY_DECL int lex(int *«n)\n%}\n%%\na ++*‸n;',
      'a parameter of a macro': '%{\nint n;\n#define TWICE(«n) (2 * ‸n)\n%}\n%%',
      'a pointer to a function': ' void (*«hook)(int);\n%%\na ‸hook(1);',
      'a function with two heads':
        '%%\na ‸f(1);\n%%\n#if A\nint «f(int a) {\n#else\nint f(a) int a; {\n#endif\n}\nint g;',
      'a member, through yyextra':
        '%option reentrant extra-type="struct s *"\n%{\nint n;\nstruct s { int «n; };\n%}\n%%\na yyextra->‸n++;',
      'a member of the scanner class':
        '%option c++ yyclass="L"\n%{\nclass L : public yyFlexLexer { public: int «n = 0; };\n%}\n%%\na ‸n++;',
      'a method': '%{\nstruct A { void f(); };\nA a;\n%}\n%%\na a.‸f();\n%%\nvoid A::«f() {}',
      'an object with arguments': ' int s;\n%%\na { std::string «s(yytext + 1); f(‸s); }',
      'a name in a namespace': '%{\nnamespace u { enum class E { «A }; }\n%}\n%%\na return u::E::‸A;',
      'nothing, for a member of an unknown type': ' int n;\n%%\na p->‸n++;',
      'nothing, for a name in another namespace': ' int move;\n%%\na std::‸move(p);',
      'nothing, in a comment': ' int n;\n%%\na { /* ‸n */ }',
      'nothing, in a pattern': ' int n;\n%%\n‸n ;',
    };
    for (const [name, marked] of Object.entries(cases))
      it(name, () => {
        const { service, offset, expected } = at(marked);
        assert.deepEqual(places(service.definitionsAt(offset)), expected);
      });

    it('a header', () => {
      for (const [code, target] of [
        ['‸GREEN', 'GREEN = 2 };'],
        ['‸DEEPER()', 'DEEPER() (de'],
        ['{ ‸Node *n; }', 'Node;\nenum c'],
        ['{ struct ‸node *n; }', 'node { int k'],
        ['leaf(1)->next[0].‸text', 'text; }; } N'],
      ]) {
        const { service, offset } = at(`%%\na ${code}`);
        assert.deepEqual(places(service.definitionsAt(offset)), [target]);
      }
    });
  });

  it('have references in the spec and its headers, but not where they are hidden', () => {
    const { service, offset, expected } = at(' int depth;\n%%\na «‸depth++;\nb { int depth; depth++; p.depth++; }');
    assert.deepEqual(places(service.referencesAt(offset, false)), [...expected, 'depth;\n#defi', 'depth++)\n']);
  });

  it('show their declaration, and the comment on the prototype', () => {
    const { service, offset } = at('%%\na ‸leaf(1);\n%%\nNode *leaf(int k)\n{ return 0; }');
    assert.equal(
      service.wordHover(offset, { isMarkdown: false }).text,
      'Node *leaf(int k)\n\nMakes a leaf.\nIt never fails.\n\nDefined in this spec.',
    );
  });

  it('are suggested, with the members of a known type first', () => {
    const suggested = (marked) => {
      const { service, offset } = at(marked);
      return service.completions(offset).suggestions;
    };
    assert.equal(suggested('%%\na { le‸ }').find(({ label }) => label === 'leaf').detail, 'Node *leaf(int kind)');
    assert.deepEqual(
      suggested('%%\na { Node *n; n->‸ }').flatMap(({ label, isRare }) => (isRare ? [] : label)),
      ['kind', 'next', 'number', 'text'],
    );
  });

  it('are in the outline', () => {
    const { service } = at('%{\n#define N 1\nint a, b;\nint f();\ntypedef enum { X } T;\n%}\n%%\n%%\nf(a) int a; {}');
    const names = (symbols) =>
      symbols.map(({ kind, name, children }) => [kind, name, ...names(children ?? [])].join(' '));
    assert.deepEqual(names(service.outline()), [
      'macro N',
      'variable a',
      'variable b',
      'type T constant X',
      'function f',
    ]);
  });

  it('can be asked for in code that is cut off anywhere', () => {
    const code = `${HEADER}template<class T> class A : B { A() : x{1} {} using U = T; };\nint f(a) int a; { for (auto b : a) case 1: b; }`;
    for (let length = 0; length < code.length; length++) {
      const { service, offset } = at(`%%\n%%\n${code.slice(0, length)}‸`, '');
      service.outline();
      service.completions(offset);
      service.referencesAt(offset, true);
    }
  });
});
