import assert from 'node:assert/strict';
import { Analysis } from '../../../shared/src/analysis';
import { faultsOf } from '../../support/core';
import { fixture } from '../../support/tools';

describe('the labelled diagnostics', () => {
  for (const { name, spec, expected, flex } of fixture('diagnostics')) {
    it(name, () => {
      const analysis = new Analysis(spec);
      const lineOf = ({ span }) => analysis.spec.lines.lineAt(span.start);
      const found = faultsOf(analysis).map((finding) => ({
        code: finding.code,
        line: lineOf(finding),
        ...(finding.code === 'shadowed-rule' && { related: finding.related.map(lineOf) }),
      }));
      assert.deepEqual(found, expected);
      assert.equal(
        analysis.errors.length > 0,
        flex.messages.some((message) => !message.includes('warning,')),
      );
    });
  }
});
