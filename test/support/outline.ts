import assert from 'node:assert/strict';
import { encloses } from '../../shared/src/base/span';
import { abbreviate } from '../../shared/src/base/wording';
import { outlineOf } from '../../shared/src/editor/outline';
import { readSpec } from '../../shared/src/model/spec';
import { listedNames } from '../../shared/src/syntax/tree';

/** The symbols around an offset, outermost first, as breadcrumbs find them. */
export function chainAt(symbols, offset) {
  const symbol = symbols.find(({ whole }) => whole.start <= offset && offset < whole.end);
  return symbol ? [symbol, ...chainAt(symbol.children ?? [], offset)] : [];
}

function assertNested(symbols, parent) {
  symbols.forEach(({ name, whole, label, children = [] }, index) => {
    assert.ok(name.trim() !== '', 'a symbol has no name');
    assert.ok(encloses(parent, whole), `${name} leaves its parent`);
    assert.ok(encloses(whole, label), `the label of ${name} is outside it`);
    assert.ok(index === 0 || symbols[index - 1].whole.end <= whole.start, `${name} overlaps the symbol before it`);
    assertNested(children, whole);
  });
}

export function assertSoundOutline(text) {
  const spec = readSpec(text);
  const symbols = outlineOf(spec);
  assertNested(symbols, { start: 0, end: text.length });
  for (const rule of spec.tree.rules.filter(({ start, end }) => start < end)) {
    const chain = chainAt(symbols, rule.start);
    const names = [...listedNames(rule)].sort();
    const unnamed = rule.isEof && spec.tree.conditions.length > 0 ? undefined : 'INITIAL';
    assert.deepEqual(chain.at(-1).label, { start: rule.source.start, end: rule.source.end });
    if (rule.conditions?.broken || spec.tree.scopes.some(({ conditions }) => conditions?.broken)) continue;
    assert.equal(chain.at(-2)?.name, names.includes('*') ? '<*>' : abbreviate(names.join(', '), 80) || unnamed);
  }
}
