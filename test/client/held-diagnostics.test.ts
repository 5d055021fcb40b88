import assert from 'node:assert/strict';
import { HeldDiagnostics } from '../../client/src/held-diagnostics';

const on = (line, code) => ({ code, message: code, range: { start: { line }, end: { line } } });

describe('diagnostics while typing', () => {
  let held, shown;
  beforeEach(() => {
    held = new HeldDiagnostics((diagnostics) => (shown = diagnostics.map(({ code }) => code)));
    held.receive([on(1, 'old'), on(5, 'mended')]);
    held.typedOn(5);
    held.receive([on(1, 'old'), on(5, 'bad-pattern'), on(9, 'shadowed-rule')]);
  });

  it('hold back what is on the line, and what it causes elsewhere', () => {
    held.cursorOn(5);
    assert.deepEqual(shown, ['old']);
  });

  it('come when the cursor leaves the line', () => {
    held.cursorOn(4);
    assert.deepEqual(shown, ['old', 'bad-pattern', 'shadowed-rule']);
  });

  it('come after Enter, except for what a later line will close', () => {
    held.typedOn(6);
    held.cursorOn(6);
    assert.deepEqual(shown, ['old']);
    held.receive([on(5, 'bad-pattern'), on(5, 'unclosed-action')]);
    assert.deepEqual(shown, ['bad-pattern']);
    held.release();
    assert.deepEqual(shown, ['bad-pattern', 'unclosed-action']);
  });

  it('never come for text that has changed since', () => {
    held.edited();
    assert.deepEqual(shown, ['old']);
    held.receive([on(5, 'new')]);
    assert.deepEqual(shown, ['new']);
  });
});
