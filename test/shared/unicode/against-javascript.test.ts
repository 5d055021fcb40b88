import assert from 'node:assert/strict';
import fc from 'fast-check';
import { decodeBytes, encodeText } from '../../../shared/src/base/bytes';
import { applyEdits } from '../../../shared/src/base/span';
import { readSpec } from '../../../shared/src/model/spec';
import { specAsBytes } from '../../../shared/src/rewrite/as-bytes';
import { tokensOf } from '../../support/core';
import { seeded } from '../../support/random';
import { CHARACTERS, unicodePattern, unicodeText } from '../../support/random-unicode';
import { buildTracer, SANITIZE, STRICT } from '../../support/scanners';
import { eachInParallel, needs } from '../../support/tools';

const CATCH_ALLS = [
  ['.', '[^\\n]', true],
  ['.|\\n', '[^]', true],
];
const scannerCase = fc.record({
  patterns: fc.array(unicodePattern, { minLength: 1, maxLength: 4 }),
  last: fc.constantFrom([], [], [CATCH_ALLS[0]], [CATCH_ALLS[1]]),
  caseless: fc.boolean(),
  rejecting: fc.integer({ min: 0, max: 9 }),
  // Malformed pieces can join into a character.
  inputs: fc.array(
    unicodeText.map((text) => decodeBytes(encodeText(text))),
    { minLength: 6, maxLength: 6 },
  ),
});

function specOf({ patterns, last, caseless, rejecting }) {
  const rules = [...patterns, ...last].map(([lex], index) => `${lex} ${index === rejecting ? 'REJECT' : ''};\n`);
  return `%option unicode${caseless ? ' caseless' : ''}\n%%\n${rules.join('')}`;
}

const isMalformed = (character) => /\p{Cs}/u.test(character);

function expectedTokens({ patterns, last, caseless, rejecting }, input) {
  const rules = [...patterns, ...last].map(([, source]) => new RegExp(`^(?:${source})$`, caseless ? 'iu' : 'u'));
  const isCatchAll = (rule, index) =>
    [...patterns, ...last][index][2] && CHARACTERS.every((each) => each === '\n' || rule.test(each));
  const tokens = [];
  for (let rest = [...input]; rest.length > 0;) {
    const wellFormed = rest.some(isMalformed) ? rest.findIndex(isMalformed) : rest.length;
    const matches = [];
    for (let length = wellFormed; length > 0; length--) {
      const text = rest.slice(0, length).join('');
      rules.forEach((rule, index) => rule.test(text) && matches.push([index + 1, text]));
    }
    if (wellFormed === 0) rules.forEach((rule, index) => isCatchAll(rule, index) && matches.push([index + 1, rest[0]]));
    matches.push([null, rest[0]]);
    const taken = matches.findIndex(([rule]) => rule !== rejecting + 1);
    tokens.push(...matches.slice(0, taken + 1));
    rest = rest.slice([...matches[taken][1]].length);
  }
  return tokens;
}

describe('Unicode patterns, against JavaScript', () => {
  it('give the same tokens in the preview', () => {
    fc.assert(
      fc.property(scannerCase, (each) => {
        for (const input of each.inputs) assert.deepEqual(tokensOf(specOf(each), input), expectedTokens(each, input));
      }),
      seeded(40),
    );
  });

  it('give the same tokens in scanners, also where a refill cuts a character', () => {
    const builds = [
      [undefined, STRICT],
      ['table', [...SANITIZE, '-DYY_READ_BUF_SIZE=1']],
      [undefined, ['-DYY_READ_BUF_SIZE=3', '-DYY_PORTABLE']],
    ];
    return eachInParallel(fc.sample(scannerCase, seeded(6)).entries(), async ([index, each]) => {
      const [backend, flags] = builds[index % builds.length];
      const tokens = await buildTracer(specOf(each), backend, { flags });
      for (const input of each.inputs) assert.deepEqual(await tokens(input), expectedTokens(each, input), specOf(each));
    });
  });

  describe('rewritten as bytes', () => {
    needs('flex');

    it('give the same tokens under flex', () =>
      eachInParallel(fc.sample(scannerCase, seeded(4)), async (drawn) => {
        // Over bytes, the default rule and REJECT can split a character.
        const each = { ...drawn, last: [CATCH_ALLS[1]], rejecting: -2 };
        const spec = specOf(each);
        const tokens = await buildTracer(applyEdits(spec, specAsBytes(readSpec(spec))), 'flex');
        for (const input of each.inputs) assert.deepEqual(await tokens(input), expectedTokens(each, input), spec);
      }));
  });
});
