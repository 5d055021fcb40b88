import assert from 'node:assert/strict';
import { Analysis } from '../../../shared/src/analysis';
import { faultsOf, tokensOf } from '../../support/core';
import { serviceAt } from '../../support/service';

const HEAD = '%x STR\ndigit [0-9]\n%%\n';

describe('completion', () => {
  const offered = (marked, options) => {
    const { service, offset } = serviceAt(marked);
    return service.completions(offset, options);
  };
  const accept = (marked, label) => {
    const { span, suggestions } = offered(marked);
    const { summary, text = label, alsoEdits = [] } = suggestions.find((each) => each.label === label);
    assert.ok(summary, `${label} in ${marked}`);
    return serviceAt(marked).applied([{ ...span, text }, ...alsoEdits]);
  };

  const cases = [
    [`${HEAD}a{di‸`, 'digit', 'a{digit}'],
    [`${HEAD}{‸} ;\n`, 'digit', '{digit} ;\n'],
    [`${HEAD}a\n{‸\nb ;\n`, 'digit', '{digit}\nb ;\n'],
    [`${HEAD}[a"]"{"{‸`, 'digit', '"{"{digit}'],
    ['d x\nn {‸\n%%\n', 'd', 'n {d}\n%%\n'],
    [`${HEAD}<‸`, 'STR', '<STR'],
    [`${HEAD}<INITIAL,S‸>a ;\n`, 'STR', '<INITIAL,STR>a ;\n'],
    [`${HEAD}<STR><<E‸`, '<<EOF>>', '<STR><<EOF>>'],
    [`${HEAD}a { BEGIN(‸`, 'STR', 'BEGIN(STR'],
    [`${HEAD}a {\n  if (YY_START == S‸) {}\n}\n`, 'STR', 'STR) {}\n}\n'],
    [`${HEAD}a yyl‸\n`, 'yyless', 'a yyless\n'],
    [`${HEAD}a ‸`, 'ECHO', 'a ECHO'],
    [`${HEAD}%%\nint f(void) { yy_s‸`, 'yy_scan_string', 'yy_scan_string'],
    [`${HEAD}[[:‸]] ;\n`, 'alpha', '[[:alpha:]] ;\n'],
    [`${HEAD}[_[:digit:][:al‸`, 'alpha', '[:digit:][:alpha:]'],
    ['%op‸\n%%\n', '%option', '%option\n%%\n'],
    ['%option stack no‸\n%%\n', 'noyywrap', 'stack noyywrap\n%%\n'],
  ];
  for (const [marked, label, ending] of cases) {
    it(`offers ${label} in ${JSON.stringify(marked.replace(HEAD, ''))}`, () => {
      const text = accept(marked, label);
      assert.ok(text.endsWith(ending), text);
    });
  }

  it('offers nothing in strings, classes and comments', () => {
    for (const rules of ['"{‸" ;', '[{‸] ;', '\\{‸', 'a puts("yy‸");', 'a ; /* BEGIN(‸ */', 'a ;\n  /* {‸ */'])
      assert.deepEqual(offered(`${HEAD}${rules}\n`).suggestions, [], rules);
    assert.deepEqual(offered(`${HEAD}a {‸}\n`, { wasTriggered: true }).suggestions, []);
  });

  it('has snippets that are sound and do their job', () => {
    const scanner = accept('scan‸', 'scanner');
    assert.deepEqual(new Analysis(scanner).findings, []);
    const [comment, string] = ['comment', 'string'].map((label) => accept('%%\n‸\n', label));
    for (const spec of [comment, string]) assert.deepEqual(faultsOf(new Analysis(spec)), []);
    assert.deepEqual(tokensOf(comment, '/*a**/b').at(-1), [null, 'b']);
    assert.deepEqual(tokensOf(string, '"a\\"b"').at(-1), [2, '"a\\"b"']);
  });
});
