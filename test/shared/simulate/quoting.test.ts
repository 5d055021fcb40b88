import assert from 'node:assert/strict';
import { quoteBytes } from '../../../shared/src/base/bytes';

describe("quoting a token's bytes", () => {
  it('escapes quotes, backslashes and what cannot be seen', () => {
    assert.equal(quoteBytes([]), '""');
    assert.equal(quoteBytes(Buffer.from('a "\\\n\0\x7f+')), String.raw`"a \"\\\n\x00\x7f+"`);
    assert.equal(quoteBytes([0x61, 0xc3, 0xa9, 0xe9]), String.raw`"aé\xe9"`);
  });

  it('spells each ASCII byte alike in a short token and in a long one', () => {
    const padding = 'x'.repeat(40);
    for (let byte = 0; byte < 0x80; byte++)
      assert.equal(quoteBytes([...Buffer.from(padding), byte]).replace(padding, ''), quoteBytes([byte]));
  });
});
