import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Analysis } from '../../../shared/src/analysis';
import { encodeText } from '../../../shared/src/base/bytes';
import { applyEdits } from '../../../shared/src/base/span';
import { patternText } from '../../../shared/src/model/spec';
import { matcherFor } from '../../../shared/src/simulate/matcher';
import { fixed, fixesOf, tokensOf } from '../../support/core';
import { askFlex } from '../../support/flex';
import * as random from '../../support/random';
import { eachInParallel, needs } from '../../support/tools';

const HEAD = '%s S\n%x X\n%%\n';
const TAIL = '%%\nvoid f(void) { BEGIN(S); BEGIN(X); }\n';

describe('moving a shadowed rule', () => {
  const cases = {
    'carries its comments and its whole action': [
      '0 ;\n  /* names */\n[a-z]+ ;\n  /* one */\n  /* two */\nif {\n  f();\n} /* end */\n',
      '0 ;\n  /* one */\n  /* two */\nif {\n  f();\n} /* end */\n  /* names */\n[a-z]+ ;\n',
    ],
    'leaves a scope, and keeps its conditions': [
      '[a-z]+ ;\n<S>{\n    /* c */\n    if {\n      f();\n    }\n}\n',
      '    /* c */\n<S>if {\n  f();\n}\n[a-z]+ ;\n<S>{\n}\n',
    ],
    'enters a scope': ['<X>{\n  0 ;\n  [a-z]+ ;\n}\n<X>if f();\n', '<X>{\n  0 ;\n  if f();\n  [a-z]+ ;\n}\n'],
    'stays above a scope that would add conditions': [
      '<S,X>{\n  [a-z]+ ;\n}\n<X>if f();\n',
      '<X>if f();\n<S,X>{\n  [a-z]+ ;\n}\n',
    ],
    'goes above a whole | chain': ['0 |\n[a-z]+ g();\nif f();\n', 'if f();\n0 |\n[a-z]+ g();\n'],
    'takes a copy of a shared action': ['[a-z]+ ;\n"+" |\nor |\n"-" f();\n', 'or f();\n[a-z]+ ;\n"+" |\n"-" f();\n'],
    'leaves its action to the chain that it ended': [
      '[a-z]+ ;\n"+" |\nor f();\n0 ;\n',
      'or f();\n[a-z]+ ;\n"+" f();\n0 ;\n',
    ],
    'stops below a taker that it would kill': [
      'if f();\n[a-z]+ ;\n[a-z]{2} g();\n',
      'if f();\n[a-z]{2} g();\n[a-z]+ ;\n',
    ],
  };
  for (const [name, [before, after]] of Object.entries(cases)) {
    it(name, () => {
      for (const newline of ['\n', '\r\n']) {
        const [spec, expected] = [before, after].map((rules) => (HEAD + rules + TAIL).replaceAll('\n', newline));
        assert.equal(fixed(spec, 'shadowed-rule', /^Move/), expected);
      }
    });
  }

  it('is not offered for equal rules, which get removal and a jump', () => {
    assert.deepEqual(
      fixesOf('%%\na+ ;\naa* ;\n', 'shadowed-rule').map(({ title }) => title),
      ['Remove this rule', 'Go to the equal rule on line 2'],
    );
  });

  it('passes a block of code only if the action does not need it', () => {
    const move = (action) =>
      fixed(
        `%{\n#define SEEN seen\n%}\n%%\n[a-z]+ ;\n%{\nstatic int seen;\n%}\nif ${action}\n`,
        'shadowed-rule',
        /^Move/,
      );
    assert.deepEqual(
      ['seen++;', 'SEEN++;', '{ int other; }'].map((action) => move(action) !== undefined),
      [false, false, true],
    );
  });

  it('is not offered if it would copy a static variable or pass a directive', () => {
    assert.equal(fixed('%%\n[a-z]+ ;\nif |\n0 { static int n; n++; }\n', 'shadowed-rule', /^Move/), undefined);
    assert.equal(fixed('%%\n[a-z]+ {\n#define N 1\n}\nif return N;\n', 'shadowed-rule', /^Move/), undefined);
    assert.equal(fixed('%%\n[a-z]+ goto l;\nif { l: return 2; }\n', 'shadowed-rule', /^Remove/), undefined);
    assert.equal(fixed('%%\n[a-z]+ ;\n%{\n#define N 1\n%}\nif return N;\n', 'shadowed-rule', /^Move/), undefined);
  });
});

describe('removing a dead rule', () => {
  it('leaves the heading above it, and takes the comment that silences it', () => {
    const spec = (rule) => `%%\n[a-z]+ ;\n\n  /* Keywords */\n${rule}\n  /* more */\n0 ;\n`;
    assert.equal(fixed(spec('if ;\n'), 'shadowed-rule', /^Remove/), spec(''));
    assert.equal(fixed(spec('  /* lexwright-ignore foreign-escape */\n\\d ;\n'), 'shadowed-rule', /^Remove/), spec(''));
  });

  it('is not offered if a block between rules would come to run on each call', () => {
    assert.equal(fixed('%x X\n%%\n<X>a ;\n%{\nn = 0;\n%}\nb ;\n', 'unreachable-rule'), undefined);
  });
});

describe('the fixes for dead rules, on random specs', () => {
  needs('flex');

  /** For each start state, the rule that takes the whole of this string, if one does. */
  function winners(analysis, bytes) {
    const match = matcherFor(analysis.automaton);
    return analysis.automaton.startPatterns.map((_, start) => {
      const { lengths, patterns } = match(bytes, 0, start);
      return lengths.at(-1) === bytes.length ? patterns.at(-1).map((pattern) => analysis.spec.soundRules[pattern]) : [];
    });
  }

  const identity = ({ spec }, rule) =>
    rule &&
    [
      patternText(spec, rule),
      rule.conditions.map(({ name }) => name),
      spec
        .code()
        .tokensOf(rule.action)
        .map(({ text }) => text),
    ].join(' ');
  const deadCount = ({ findings }) => findings.filter(({ code }) => code === 'shadowed-rule').length;

  it('are accepted by flex, end the diagnostic and change nothing else', async () => {
    const applied = { Move: 0, Remove: 0 };
    await eachInParallel(
      fc.sample(fc.tuple(random.spec(), fc.array(random.input, { minLength: 12, maxLength: 12 })), random.seeded(120)),
      async ([text, inputs]) => {
        const before = new Analysis(text);
        const finding = before.findings.find(({ code }) => code === 'shadowed-rule');
        const rule = before.spec.soundRules.find(({ node }) => node.source === finding?.span);
        for (const { title, edits } of finding?.fixes().filter((fix) => !fix.reveal) ?? []) {
          const after = new Analysis(applyEdits(text, edits));
          const context = `${title}\n${text}\n${after.spec.text}`;
          const kind = title.split(' ')[0];
          applied[kind]++;
          assert.equal((await askFlex(after.spec.text)).refuses, false, context);
          assert.ok(deadCount(after) < deadCount(before), context);
          for (const input of inputs) {
            const renumbered = ([number, token]) => [number > rule.number ? number - 1 : number, token];
            if (kind === 'Remove')
              assert.deepEqual(tokensOf(after.spec.text, input), tokensOf(text, input).map(renumbered), context);
            for (const bytes of [1, 2, 3, 4].map((length) => encodeText(input.slice(0, length)))) {
              const now = winners(after, bytes);
              winners(before, bytes).forEach((rules, start) => {
                const allowed = [rules[0], ...(kind === 'Move' && rules.includes(rule) ? [rule] : [])];
                assert.ok(
                  allowed.map((each) => identity(before, each)).includes(identity(after, now[start][0])),
                  context,
                );
              });
            }
          }
        }
      },
    );
    assert.ok(applied.Move > 15 && applied.Remove > 30, JSON.stringify(applied));
  });
});

describe('a variable that an action declares outside braces', () => {
  const offered = (rules) =>
    new Analysis(`%%\n${rules}`).findings
      .find(({ code }) => code === 'shadowed-rule')
      .fixes()
      .map(({ title }) => title.split(' ')[0]);

  it('is not removed while a later action uses it', () => {
    assert.deepEqual(offered('[a-z]+ ;\nif ; static int n;\n0 n++;\n'), ['Move']);
    assert.deepEqual(offered('[a-z]+ ;\nif { int n; }\n0 n++;\n'), ['Move', 'Remove']);
    assert.deepEqual(offered('[a-z]+ ;\nif return n;\n0 n++;\n'), ['Move', 'Remove']);
  });

  it('stays above the actions that use it', () => {
    assert.deepEqual(offered('[a-z]+ ; static char *a, *b = 0;\nif f(b);\n'), ['Remove']);
    assert.deepEqual(offered('[a-z]+ ; static char *a, *b = 0;\nif f(c);\n'), ['Move', 'Remove']);
  });
});
