import assert from 'node:assert/strict';
import { encodeText, LanguageService } from '../../../shared/src/service';
import { rowsOf } from '../../support/runs';
import { buildScanner } from '../../support/scanners';
import { folderWith, lexwright, needs, run } from '../../support/tools';

const SPEC = String.raw`%top{
#include <stdio.h>
}
%option debug noyywrap OPTIONS
%x A B
%%
if         return 1;
[a-z]+     fputs("noise with no line end", stderr);
1/2 |
2$  |
3          fputs("more (\"noise\")\n", stderr);
(?x: 4
     5)    puts("a\
b");
\{[^}]*\}  ;
6          yymore();
77         { yyless(1); BEGIN(A); }
<A>7       BEGIN(B);
<A,B>8     ;
<B>9       BEGIN(INITIAL);
00         REJECT;
0          ;
<<EOF>>    return 0;
%%
MAIN
`;
const MAINS = {
  '': 'int main(void) { while (yylex()) {} return 0; }',
  'c++': 'int main() { yyFlexLexer scanner; scanner.set_debug(1); while (scanner.yylex()) {} }',
};
const INPUT = 'if 12\nx345{a")\nb}36x77893{\0}00';
const ROWS = [
  '0 if 7 INITIAL return 1',
  '2   0 INITIAL',
  '3 1 9 INITIAL',
  '4 2 10 INITIAL',
  '5 \n 0 INITIAL',
  '6 x 8 INITIAL',
  '7 3 11 INITIAL',
  '8 45 12 INITIAL',
  '10 {a")\nb} 15 INITIAL',
  '17 3 11 INITIAL',
  '18 6 16 INITIAL yymore()',
  '18 6x 8 INITIAL',
  '20 7 17 INITIAL keeps 1; then in A',
  '21 7 18 A then in B',
  '22 8 19 B',
  '23 9 20 B then in INITIAL',
  '24 3 11 INITIAL',
];

function observe(spec, trace, sample = '') {
  const service = new LanguageService(spec);
  const result = service.observe('trace', encodeText(trace), { sample });
  return 'problem' in result ? result : { ...result, service, rows: rowsOf(result, sample) };
}

const entries = (...matches) =>
  matches.map(([line, text]) => `--accepting rule at line ${line} ("${text}")\n`).join('');

describe('the trace of a scanner built with -d', () => {
  describe('from a real scanner', () => {
    needs('flex', 'cc', 'g++');
    for (const generator of ['flex', 'table'])
      for (const [option, main] of Object.entries(MAINS))
        it(`gives each token its rule, condition and place: ${generator} ${option}`, async () => {
          const spec = SPEC.replace('OPTIONS', option).replace('MAIN', main);
          const program = await buildScanner(spec, generator);
          const { stderr } = await run(program, [], { input: INPUT });
          const placed = observe(spec, stderr, INPUT);
          const rest = [
            '25 {\0} 15 INITIAL',
            '28 00 21 INITIAL REJECT',
            '28 0 22 INITIAL',
            '29 0 22 INITIAL',
            '30  23 INITIAL return 0',
          ];
          assert.deepEqual(placed.rows, [...ROWS, ...rest]);
          assert.deepEqual(placed.observation.warnings, []);
          assert.equal(placed.observation.comparison.message, 'The simulation agrees.');
          assert.match(placed.service.explainObserved(0).sentences[0], /if on line 7 wins because it is earlier/);
          assert.deepEqual(observe(spec, stderr).rows.slice(0, ROWS.length), ROWS);
        });
  });

  const SMALL = '%x A B\n%%\na ;\nb ;\nc ;\nd BEGIN(pick());\n<A,B>e ;\n';
  const OWN = entries([3, 'a'], [4, 'b'], [5, 'c']);

  it('says when it does not tell the condition, unless the end does', () => {
    const trace = entries([6, 'd'], [7, 'e']);
    const { rows, service } = observe(SMALL, trace);
    assert.deepEqual(rows, ['0 d 6 INITIAL', '1 e 7 A or B']);
    assert.match(service.explainObserved(1).sentences.at(-1), /It is A or B/);
    assert.equal(observe(SMALL, `${trace}--EOF (start condition 2)\n`).rows[1], '1 e 7 B');
  });

  it("leaves out another scanner's entries, also one that fits by chance", () => {
    const { rows, observation } = observe(
      SMALL,
      `${OWN}${entries([40, 'x'], [3, 'a'], [3, 'y'])}--EOF (start condition 0)\n${OWN}`,
    );
    assert.equal(rows.map((row) => row[2]).join(''), 'abcabc');
    assert.match(
      observation.warnings[0],
      /3 of the trace's 9 matches.*another scanner.*line 4 of the trace.*line 40 match "x"/,
    );
  });

  it('is refused if it is of another version, of another spec, or no trace', () => {
    assert.match(
      observe('\n'.repeat(20) + SMALL, OWN).problem,
      /another version of this spec: it fits rules that are now 20 lines further down/,
    );
    assert.match(observe('%%\nx ;\ny ;\n', OWN).problem, /another spec.*3 of its 3 matches fit no rule/);
    assert.match(observe(SMALL, 'Segmentation fault\n').problem, /Generate the scanner with -d/);
  });

  it('does without an input that is not its own, and reads CR LF', () => {
    const { observation, preview } = observe(SMALL, OWN.replaceAll('\n', '\r\n'), 'other');
    assert.equal(observation.text, 'abc');
    assert.match(preview.notes[0], /lacks 3 of the trace's texts/);
  });

  it('is read by lexwright tokens --trace', async () => {
    const cwd = folderWith({ 'spec.l': SMALL, trace: entries([6, 'd'], [7, 'e']), input: 'de' });
    const json = await lexwright(['tokens', '--trace', 'trace', '--format', 'json', 'spec.l', 'input'], { cwd });
    const { ruleLine, text, offset, possibleConditions } = JSON.parse(json.stdout)[1];
    assert.deepEqual([ruleLine, text, offset, possibleConditions], [7, 'e', 1, ['A', 'B']]);
    const piped = await lexwright(['tokens', '--trace', '-', '--explain', 'spec.l'], { cwd, input: OWN });
    assert.match(piped.stdout, /1:2 +INITIAL +"b" +line 4: b\n +b on line 4 is the only rule/);
    const refused = await lexwright(['tokens', '--trace', 'input', 'spec.l'], { cwd });
    assert.equal(refused.status, 2);
    assert.match(refused.stderr, /cannot use input as a trace/);
  });
});
