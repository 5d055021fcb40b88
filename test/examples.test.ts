import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Analysis } from '../shared/src/analysis';
import { outputOf, STRICT } from './support/scanners';
import { ROOT } from './support/tools';

const read = (name, file) => readFileSync(join(ROOT, 'examples', name, file), 'utf8');

/** Parts of what each example prints for its sample. Those that need bison are built with the other builds. */
const EXPECTED = {
  tiny: [
    '2: reserved read\n2: identifier n\n2: symbol ;\n3: reserved repeat\n4: identifier sum\n4: assign :=\n',
    '6: number 0\n',
  ],
  'c-tokens': [
    '3: number 0x1F\n3: operator +\n3: error: a name cannot start with a digit\n3: punctuation ;\n',
    '4: error: stray character\n4: name total\n',
    '5: error: unclosed string\nsymbol total: line 3, uses 3\nsymbol puts: line 5, uses 1\n3 errors\n',
  ],
  fortran: [
    'keyword(DO) number(10) name(I) = number(1) , number(5) \nname(DO10I) = number(1.5) \nkeyword(IF) ( name(X) ) name(Y) = number(1) \nname(IF) ( name(X) ) = number(1) \n',
  ],
  indentation: [
    "if a ':' NEWLINE\nINDENT while b ':' NEWLINE\nINDENT c NEWLINE\nDEDENT DEDENT d NEWLINE\nif e ':' NEWLINE\nINDENT f NEWLINE\nDEDENT END\n",
  ],
  'nested-comments': ['let x = 1  + 2\nlet y = line 3: unclosed comment\n'],
  'word-count': ['6 words, 2 she, 4 he\n'],
  tour: ['name while\n'],
};

const FINDINGS = { tour: ['unmatched-input', 'shadowed-rule'], formulas: ['flex-rejects', 'flex-rejects'] };

describe('the examples', () => {
  for (const name of readdirSync(join(ROOT, 'examples'))) {
    it(`${name} has ${FINDINGS[name]?.join(' and ') ?? 'nothing to report'}`, () => {
      assert.deepEqual(
        new Analysis(read(name, `${name}.l`)).findings.map(({ code }) => code),
        FINDINGS[name] ?? [],
      );
    });
    if (name === 'calculator' || name === 'formulas') continue;
    it(`${name} compiles and runs on its sample`, async () => {
      const output = await outputOf(read(name, `${name}.l`), undefined, read(name, 'sample.txt'), { flags: STRICT });
      for (const part of EXPECTED[name]) assert.ok(output.includes(part), output);
    });
  }
});
