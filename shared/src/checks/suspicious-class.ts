import { ByteSet } from '../base/byte-set';
import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { insert, replace, span, textOf, type Span } from '../base/span';
import { abbreviate } from '../base/wording';
import type { Spec } from '../model/spec';
import { POSIX_CLASSES } from '../syntax/pattern-atoms';
import type { ClassItem, ClassNode, PatternNode, RangeNode } from '../syntax/tree';

function suspicious(where: Span, message: string, fixes?: Finding['fixes']): Finding {
  return { code: 'suspicious-class', span: where, message, fixes };
}

export function suspiciousClass(spec: Spec, node: PatternNode): Finding | undefined {
  if (node.kind !== 'class') return undefined;
  const source = textOf(spec.text, node);
  const ranges = node.items.filter((item) => item.kind === 'range');
  return (
    bareName(spec, node, source) ??
    ranges.map((range) => strayRange(spec.text, range, ranges)).find(Boolean) ??
    numberRange(node, source) ??
    separators(spec.text, node)
  );
}

function bareName({ definitions }: Spec, node: ClassNode, source: string): Finding | undefined {
  const posix = /^\[:\^?([a-z]+):\]$/.exec(source)?.[1];
  if (posix !== undefined && Object.hasOwn(POSIX_CLASSES, posix)) {
    return suspicious(
      node,
      `${source} is a class of a colon and the letters of "${posix}". A POSIX class goes inside another pair of brackets.`,
      fix('likely', `Change to [${source}]`, changing('patterns'), replace(node, `[${source}]`)),
    );
  }
  const references = [...source.matchAll(/(?<!\\[pPux]?)\{([\w-]+)\}/g)].filter((match) => definitions.has(match[1]));
  if (references.length === 0) return undefined;
  const [{ index, 0: first }] = references;
  const rest = references
    .reduce((text, match) => text.replace(match[0], ''), source.slice(1, -1))
    .replace(/(?<!\\)\|/g, '');
  const parts = [...references.map((match) => match[0]), ...(rest === '' ? [] : [`[${rest.replace(/^\^/, '\\^')}]`])];
  const choice = parts.length > 1 ? `(${parts.join('|')})` : parts[0];
  const fixes = node.negated
    ? undefined
    : fix('likely', `Change to ${choice}`, changing('patterns'), replace(node, choice));
  return suspicious(
    span(node.start + index, node.start + index + first.length),
    `A definition is not expanded inside a class: ${first} here is just its braces and letters.`,
    fixes,
  );
}

function strayRange(text: string, range: RangeNode, all: readonly RangeNode[]): Finding | undefined {
  const source = textOf(text, range);
  if (source.length !== 3) return undefined;
  if (/^([|,"'])-\1$/.test(source)) {
    const message = `${source} is a range of one character, so this class does not match a hyphen. Its members need no quotes or separators; write \\- for a hyphen.`;
    return suspicious(
      range,
      message,
      fix('possible', 'Escape the hyphen', changing('patterns'), insert(range.from.end, '\\')),
    );
  }
  const members = ByteSet.range(range.from.bytes[0], range.to.bytes[0]);
  const inside = (pattern: RegExp): string =>
    String.fromCharCode(...members.members.slice(1, -1))
      .replace(pattern, '')
      .split('')
      .join(' ');
  if (/^[A-Z]-[a-z]$|^\d-[A-Za-z]$/.test(source)) {
    const proper = source === 'A-z' ? 'A-Za-z' : undefined;
    return suspicious(
      range,
      `${source} also takes the punctuation between them: ${inside(/[A-Za-z\d]/g)}`,
      proper === undefined
        ? undefined
        : fix('likely', `Change to ${proper}`, changing('patterns'), replace(range, proper)),
    );
  }
  // Several ranges of punctuation are somebody's deliberate walk through ASCII.
  const isAlone = all.every((other) => other === range || /^\w-\w$/.test(textOf(text, other)));
  if (!isAlone || !/^(?:\+-[-/=^_.<>]|\*-[/=^]|[.,]-[_:;=]|%-[+/=])$/.test(source)) return undefined;
  const extra = inside(/-/g);
  const message = `${source} is a range, so it also takes "${abbreviate(extra, 24)}". To match a hyphen, write \\- or put it first.`;
  return suspicious(
    range,
    message,
    fix('likely', 'Escape the hyphen', changing('patterns'), insert(range.from.end, '\\')),
  );
}

function numberRange(node: ClassNode, source: string): Finding | undefined {
  const match = /^\[(\d)-(\d)(\d+)\]$/.exec(source);
  if (
    !match ||
    (source !== '[1-10]' &&
      !match[3].split('').some((digit) => digit >= match[1] && digit <= match[2]) &&
      !/(\d).*\1/.test(match[3]))
  )
    return undefined;
  return suspicious(
    node,
    `A class matches one character, so ${source} is the digits ${ByteSet.range(
      source.charCodeAt(1),
      source.charCodeAt(3),
    )
      .union(ByteSet.of(match[3].split('').map((digit) => digit.charCodeAt(0))))
      .toString()}, not a range of numbers.`,
  );
}

function isTwoSets(text: string, node: ClassNode): boolean {
  const [first, , last] = node.items;
  const isSet = (item: ClassItem): boolean =>
    item.kind === 'property' || /^[\p{L}\d_]-[\p{L}\d_]$/u.test(textOf(text, item));
  const isPlain = node.unicode || /^[ -~]*$/.test(textOf(text, node));
  return (
    node.items.length === 3 &&
    !node.negated &&
    isPlain &&
    textOf(text, node.items[1]) === '|' &&
    isSet(first) &&
    isSet(last)
  );
}

/** As in `[a|b|c]`. A second bar adds nothing to a class, so it can only be meant as a separator. */
function separators(text: string, node: ClassNode): Finding | undefined {
  const separator = node.items.length >= 5 || isTwoSets(text, node) ? textOf(text, node.items[1]) : '';
  const alternates = node.items.every((item, index) => (textOf(text, item) === separator) === (index % 2 === 1));
  if ((separator !== '|' && separator !== ',') || !alternates || node.items.length % 2 === 0) return undefined;
  const members = node.items
    .filter((_, index) => index % 2 === 0)
    .map((item) => textOf(text, item).replace(/^-/, '\\-'));
  const proper = `[${node.negated ? '^' : ''}${members.join('')}]`;
  return suspicious(
    node,
    `Nothing separates the members of a class, so this one ${node.negated ? 'also excludes' : 'also matches'} "${separator}".`,
    fix('likely', `Change to ${proper}`, changing('patterns'), replace(node, proper)),
  );
}
