import { lineStart, newlineOf } from '../base/lines';
import { insert, type Edit } from '../base/span';
import type { Spec } from '../model/spec';

/** Adds a `%option` line above the others, or else just above the first `%%`. */
export function addOption({ text, tree }: Spec, option: string): Edit {
  return insert(
    lineStart(text, (tree.options.at(0) ?? tree.separators.at(0))?.start ?? 0),
    `%option ${option}${newlineOf(text)}`,
  );
}

/** Adds a last rule. Not after a final `|`, which would come to share its action. */
export function addRule({ text, tree }: Spec, rule: string): Edit | undefined {
  if (tree.rules.at(-1)?.action.kind === 'shared') return undefined;
  const end = tree.separators.at(1)?.start ?? text.length;
  return insert(end, `${text[end - 1] === '\n' ? '' : newlineOf(text)}${rule}${newlineOf(text)}`);
}
