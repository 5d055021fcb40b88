// Lets a run go on where another has ended, and leaves that one as it is, so that several can be tried from it.
import type { Execution } from './execution';
import { InputBuffer } from './input-buffer';
import { Block, FILL } from './block';
import { Pointer, UNKNOWN, type Value } from './values';

export function inheritState(run: Execution, earlier: Execution): void {
  const copies = new Map<Block, Block>();
  const waiting: [Block, Block][] = [];
  const copyOf = (block: Block): Block => {
    if (block.isReadOnly || block instanceof InputBuffer) return block;
    let copy = copies.get(block);
    if (!copy) {
      copies.set(block, (copy = new Block(block.length, UNKNOWN)));
      waiting.push([block, copy]);
    }
    return copy;
  };
  const translated = (value: Value | undefined): Value | undefined =>
    value instanceof Pointer ? new Pointer(copyOf(value.block), value.index) : value;
  earlier.statics.forEach((block, slot) => (run.statics[slot] = block && copyOf(block)));
  for (const [block, copy] of waiting) {
    copy.aliases = block.aliases && { ...block.aliases, blocks: block.aliases.blocks.map(copyOf) };
    for (let index = FILL; index < block.extent; index++) copy.put(index, translated(block.raw(index)));
    if (block.members) copy.members = new Map([...block.members].map(([name, member]) => [name, copyOf(member)]));
    if (block.isShared) run.memory.share(copy);
  }
  run.yylineno.put(0, earlier.yylineno.get(0));
  const { condition, stack, atLineStart, marks } = earlier.path;
  Object.assign(run.path, { condition, stack, atLineStart, marks });
}
