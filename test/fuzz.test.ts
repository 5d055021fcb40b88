// No exception, no hang and no range outside the document, whatever the text. `npm run fuzz` is the long run.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Analysis } from '../shared/src/analysis';
import { encodeText } from '../shared/src/base/bytes';
import { generate } from '../shared/src/codegen/write-scanner';
import { fixAll } from '../shared/src/fix-all';
import { tokenize } from '../shared/src/simulate/tokenize';
import { statistics } from '../shared/src/statistics';
import { scannerByFlex } from './support/flex';
import { useServer } from './support/lsp';
import { mutatedSpec, specWithOddLines } from './support/mutation';
import { seeded } from './support/random';
import { eachInParallel, needs } from './support/tools';

describe('on damaged specs', () => {
  it('the core gives findings and fixes inside the text', () => {
    fc.assert(
      fc.property(mutatedSpec, (text) => {
        const analysis = new Analysis(text);
        const isInside = ({ start, end }) => 0 <= start && start <= end && end <= text.length;
        for (const { code, span, related = [], fixes } of analysis.findings) {
          assert.ok(isInside(span) && related.every((each) => isInside(each.span)), code);
          for (const { edits } of fixes?.() ?? []) {
            const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
            assert.ok(
              sorted.every((edit, index) => isInside(edit) && (index === 0 || sorted[index - 1].end <= edit.start)),
              code,
            );
          }
        }
        assert.ok(fixAll(analysis, {}, 'likely').isComplete);
        statistics(analysis);
        tokenize(analysis.spec, analysis.automaton, encodeText('if a1 = "b"; /* é */\n#@'));
        if (analysis.errors.length === 0) generate(analysis, { specName: 's', outputName: 'o' });
      }),
      seeded(250),
    );
  });

  describe('that flex accepts', () => {
    needs('flex');

    it('the safe fixes leave flex writing the same scanner', async () => {
      let compared = 0;
      await eachInParallel(fc.sample(fc.oneof(mutatedSpec, specWithOddLines), seeded(200)), async (text) => {
        const fixed = fixAll(new Analysis(text), {}).analysis.spec.text;
        const before = fixed === text ? undefined : await scannerByFlex(text);
        if (before === undefined) return;
        compared++;
        assert.ok((await scannerByFlex(fixed)) === before, JSON.stringify([text, fixed]));
      });
      assert.ok(compared >= 20, `only ${compared} specs were fixed`);
    });
  });

  describe('the server', () => {
    const server = useServer({ settings: { inlayHints: { stateCounts: true }, codeLens: { references: true } } });
    const METHODS = [
      'hover',
      'completion',
      'definition',
      'references',
      'documentHighlight',
      'prepareRename',
      'rename',
      'codeAction',
      'documentSymbol',
      'foldingRange',
      'selectionRange',
      'semanticTokens/full',
      'inlayHint',
      'codeLens',
      'formatting',
      'rangeFormatting',
    ];
    const REFUSED = -32803;

    function checkRanges(value, lines) {
      if (typeof value !== 'object' || value === null) return;
      if ('character' in value)
        assert.ok(value.character >= 0 && value.character <= lines[value.line].length, JSON.stringify(value));
      if ('startLine' in value) assert.ok(value.startLine < value.endLine && value.endLine < lines.length);
      const order = ({ line, character }) => line * 1e6 + character;
      if (value.start?.line !== undefined) assert.ok(order(value.start) <= order(value.end));
      if (value.selectionRange)
        assert.ok(
          order(value.range.start) <= order(value.selectionRange.start) &&
            order(value.selectionRange.end) <= order(value.range.end),
        );
      for (const inner of Object.values(value)) checkRanges(inner, lines);
    }

    it('answers every request, with ranges inside the document', () =>
      fc.assert(
        fc.asyncProperty(
          mutatedSpec,
          fc.noBias(fc.nat()),
          fc.nat(6),
          fc.constantFrom('nfa', 'subset', 'followpos', 'minimal'),
          async (text, place, length, construction) => {
            const document = server.open(text);
            const [position, end] = [0, length].map((offset) =>
              document.model.positionAt((place % (text.length + 1)) + offset),
            );
            const params = {
              position,
              positions: [position],
              range: { start: position, end },
              newName: 'renamed',
              options: { tabSize: 4 },
            };
            const answers = await Promise.all([
              document.diagnostics(),
              ...METHODS.map((method) =>
                document
                  .ask(method, params)
                  .catch((error) => assert.equal(error.code, REFUSED, `${method}: ${error.message}`)),
              ),
              document.ask('codeAction', { context: { only: ['source'] } }),
              server.client.connection.sendRequest('workspace/symbol', { query: '' }),
              ...[position, { kind: 'map' }].map((target) =>
                document.request('automaton', { target, construction, input: 'ab1' }),
              ),
              ...['coverRules', 'program'].map((method) => document.request(method, { sample: 'a 1' })),
              document.request('readSample', { text }),
              document
                .request('preview', { sample: 'if é1\n' })
                .then(async (result) => [
                  result,
                  await document.request('explainToken', { preview: result.preview?.id, token: length }),
                ]),
            ]);
            checkRanges(answers, text.split(/\r\n|\r|\n/));
            await document.close();
            server.client.received = [];
          },
        ),
        { ...seeded(120), endOnFailure: true },
      ));
  });
});
