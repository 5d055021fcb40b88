import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Analysis } from '../../../shared/src/analysis';
import { applyEdits, span } from '../../../shared/src/base/span';
import { complete, COMPLETION_TRIGGERS } from '../../../shared/src/editor/completion';
import { indentAfter } from '../../../shared/src/editor/indentation';
import { toggleLineComments } from '../../../shared/src/editor/line-comments';
import { OPTION_SPELLINGS, lookUpOption } from '../../../shared/src/model/option-table';
import { readSpec } from '../../../shared/src/model/spec';
import { faultsOf } from '../../support/core';
import { ROOT } from '../../support/tools';

const EXAMPLES = readdirSync(join(ROOT, 'examples')).map((name) =>
  readFileSync(join(ROOT, 'examples', name, `${name}.l`), 'utf8'),
);
const unmarked = (marked) => [marked.replaceAll('‸', ''), marked.indexOf('‸')];

describe('a spec that is typed from the top down', () => {
  const prefixes = (text) => Array.from(text, (_, index) => text.slice(0, index + 1));

  it('is never indented for the typist', () => {
    for (const typed of EXAMPLES.flatMap(prefixes).filter((each) => /[\n}]$/.test(each)))
      assert.deepEqual(indentAfter(readSpec(typed).tree, typed.length, typed.at(-1), '\t'), [], typed);
  });

  it('has no selected suggestion that would change it where a line or a word ends', () => {
    for (const text of [...EXAMPLES, '%option main \n%x A B\nd x\n%%\n<A,\nB>{\n{d} BEGIN(\nA);\n}\n']) {
      for (const typed of prefixes(text)) {
        if (!COMPLETION_TRIGGERS.includes(typed.at(-1)) || !/[\n\t]/.test(text.charAt(typed.length))) continue;
        const [first] = complete(readSpec(typed), typed.length, { wasTriggered: true }).suggestions;
        assert.equal(first?.text ?? '', '', typed);
        assert.equal(first?.label ?? '(as typed)', '(as typed)', typed);
      }
    }
  });

  it('finds each finished option and directive in the list, as it is', () => {
    const unchanged = (text) =>
      complete(readSpec(text), text.length).suggestions.flatMap(({ label, text, snippet }) =>
        (text ?? snippet) ? [] : label,
      );
    const flags = OPTION_SPELLINGS.filter((spelling) => !lookUpOption(spelling).info.takesValue);
    assert.deepEqual(
      flags.filter((flag) => !unchanged('%option ').includes(flag)),
      [],
    );
    for (const directive of ['%%', '%{', '%s', '%x', '%X', '%p', '%option'])
      assert.ok(unchanged('%').includes(directive));
  });
});

describe('names in C', () => {
  const offered = (marked) => {
    const [text, offset] = unmarked(marked);
    return complete(readSpec(text), offset).suggestions;
  };

  it('include those of the spec, but not the word being typed', () => {
    const labels = offered('%{\nint line_count;\n%}\n%%\na at.row = lin‸\n').map(({ label }) => label);
    assert.deepEqual(
      ['line_count', 'lin', 'row'].map((name) => labels.includes(name)),
      [true, false, false],
    );
  });

  it('are completed by Tab only where no name is declared', () => {
    const byTab = (marked) => offered(marked).find(({ label }) => label === 'yytext').completedByTab;
    assert.deepEqual(['%%\na puts(yy‸', '%%\na yy‸', '%{\nint yy‸\n%}\n', '%{\n#define yy‸\n%}\n'].map(byTab), [
      true,
      true,
      false,
      false,
    ]);
  });
});

describe('a new line in text that is already there', () => {
  const after = (marked) => {
    const [text, offset] = unmarked(marked);
    return applyEdits(text, indentAfter(readSpec(text).tree, offset, text[offset - 1], '  '));
  };
  const cases = [
    ['%%\na {\n  f();\n‸\n}\n', '%%\na {\n  f();\n  \n}\n'],
    ['%%\na {\n  if (b) {\n‸\n  f();\n}\n', '%%\na {\n  if (b) {\n    \n  f();\n}\n'],
    ['%x S\n%%\n<S>{\n‸\n  a ;\n}\n', '%x S\n%%\n<S>{\n  \n  a ;\n}\n'],
    ['%%\n%%\nvoid f() {\n  if (a) {\n    g();\n    }‸\n}\n', '%%\n%%\nvoid f() {\n  if (a) {\n    g();\n  }\n}\n'],
    ['%%\n  /* one */\n‸\n  /* two */\na ;\n'],
    ['  int a;\n‸\n  int b;\n%%\n'],
    ['%{\n  int a;\n‸\n%}\n%%\n'],
  ];
  for (const [marked, expected = unmarked(marked)[0]] of cases)
    it(JSON.stringify(marked), () => assert.equal(after(marked), expected));
});

describe('toggling line comments', () => {
  const toggled = (text, first, last = first) => {
    const { tree, lines } = readSpec(text);
    const edits = toggleLineComments(tree, [span(lines.spanOf(first).start, lines.spanOf(last).end)]);
    return edits && applyEdits(text, edits);
  };

  it('leaves a sound spec without those rules, and restores it exactly', () => {
    for (const newline of ['\n', '\r\n']) {
      const text = '%option main\n%%\n"*/"|\\*\\/ ;\n"*--/" { // it is\n ECHO;\n\t} /* c */\n\nb ;\n'.replaceAll(
        '\n',
        newline,
      );
      const commented = toggled(text, 3, 7);
      const analysis = new Analysis(commented);
      assert.deepEqual([faultsOf(analysis), analysis.spec.rules.length], [[], 1]);
      assert.equal(toggled(commented, 3, 7), text);
    }
  });

  it('keeps a comment on a definition in column one', () => {
    assert.equal(toggled('a x\nb y\n%%\n', 1, 2), '/* a x */\n/* b y */\n%%\n');
  });

  it('leaves plain C to the editor, but not an action, where flex would count the brace', () => {
    assert.equal(toggled('%{\nint a;\n%}\n%%\n', 2), undefined);
    assert.equal(toggled('%%\n%%\nint a;\n', 3), undefined);
    assert.equal(toggled('%%\na {\n  if (b) {\n}\n', 3), '%%\na {\n  /* if (b) { */\n}\n');
  });
});
