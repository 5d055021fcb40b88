import assert from 'node:assert/strict';
import { serviceAt } from '../../support/service';

const SPEC = `%x STR
d [0-9]
n {d}+
%%
{d}|[{d}]|"{d}" { BEGIN(STR); puts("STR"); /* STR */ s.STR; }
<INITIAL,STR>({d} yy_push_state(STR);
%%
int f(void) { return YY_START == STR; }
`;
const at = (text, word, nth = 0) =>
  text.split(word).reduce((all, part, index) => all + (index === nth + 1 ? '‸' : '') + word + part);

describe('names, on half-typed text', () => {
  const found = (word, nth) => {
    const { service, offset, marked } = serviceAt(at(SPEC, word, nth));
    return marked(service.occurrencesAt(offset));
  };
  const renamed = (word, name) => {
    const { service, offset, applied } = serviceAt(at(SPEC, word));
    const result = service.rename(offset, name);
    return result.refusal ?? applied(result);
  };

  it('are found, but not in classes, strings, comments or members', () => {
    assert.deepEqual(found('d}', 1).match(/.?.?«d».?.?/g), ['«d» [', ' {«d»}+', '{«d»}|', '({«d»} ']);
    assert.deepEqual(found('STR', 7).match(/...«STR»/g), ['%x «STR»', 'IN(«STR»', 'AL,«STR»', 'te(«STR»', '== «STR»']);
  });

  it('are renamed everywhere', () => assert.equal(renamed('STR', 'TEXT'), SPEC.replace(/(?<![".]|\* )STR/g, 'TEXT')));

  it('are not renamed to a clash or a bad name', () => {
    const refusals = [
      ['STR', 'INITIAL', /already/],
      ['STR', 'puts', /line 5 uses the name/],
      ['STR', 'while', /meaning of its own/],
      ['STR', 'buf', /meaning of its own/],
      ['STR', 'a-b', /letters, digits and _/],
      ['d [', 'n', /already/],
      ['d [', '1x', /starts with a letter/],
      ['INITIAL', 'X', /built in/],
    ];
    for (const [word, name, message] of refusals) assert.match(renamed(word, name), message);
  });

  it('are counted', () =>
    assert.deepEqual(
      serviceAt(SPEC)
        .service.declarationsWithUses()
        .map(({ declaration, uses }) => [declaration.name, uses.length]),
      [
        ['d', 3],
        ['n', 0],
        ['STR', 4],
      ],
    ));
});

describe('structure', () => {
  it('folds up to a closing brace, which stays in view', () => {
    const { service, marked } = serviceAt('%{\nint a;\n%}\nd x\n');
    assert.equal(marked(service.folds()), '«%{\nint a;»\n%}\nd x\n');
  });

  it('widens a selection along an action', () => {
    const { service, offset } = serviceAt('%%\na { f(‸x); }\nb ;\n');
    assert.deepEqual(
      service
        .selectionsAt(offset)
        .slice(-4)
        .map(({ start, end }) => service.text.slice(start, end)),
      ['a { f(x); }', '{ f(x); }', '(x)', 'x'],
    );
  });
});
