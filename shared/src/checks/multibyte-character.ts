import { changing } from '../base/changes';
import { fix, type Finding, type Fix } from '../base/finding';
import { replace, span, textOf, type Span } from '../base/span';
import type { Spec } from '../model/spec';
import type { ClassItem, ClassNode, PatternNode, PatternSource } from '../syntax/tree';
import { asBytesFix, unicodeOptionFix } from './unicode-fixes';

function isMultibyte(item: ClassItem): boolean {
  return item.kind === 'range'
    ? isMultibyte(item.from) || isMultibyte(item.to)
    : item.kind === 'char' && item.bytes.length > 1 && item.codePoint === undefined;
}

export function multibyteCharacter(spec: Spec, source: PatternSource, node: PatternNode): Finding | undefined {
  const { text, tree } = spec;
  if (
    node.kind === 'repeat' &&
    node.body.kind === 'char' &&
    isMultibyte(node.body) &&
    !(tree.posix && text[node.operator.start] === '{')
  ) {
    const character = textOf(text, node.body);
    return {
      code: 'multibyte-character',
      span: node,
      message: `${character} is ${node.body.bytes.length} bytes, and ${textOf(text, node.operator)} applies only to the last. Put the character in parentheses.`,
      fixes: () => [...changeTo(node.body, `(${character})`), ...unicodeOptionFix(spec, source)],
    };
  }
  const items = node.kind === 'class' ? node.items.filter(isMultibyte) : [];
  if (node.kind !== 'class' || items.length === 0) return undefined;
  const choice = asAlternatives(text, node);
  return {
    code: 'multibyte-character',
    span: span(items[0].start, items[items.length - 1].end),
    message: `A class matches one byte, but ${textOf(text, items[0])} takes more, so the class holds its separate bytes. ${node.negated ? 'That also excludes other characters that share one. ' : ''}Use %option unicode, or for flex write the characters as ${choice === undefined ? 'UTF-8 byte patterns' : 'alternatives with |'}.`,
    fixes: () => [
      ...(choice === undefined ? asBytesFix(spec, source, node) : changeTo(node, choice)),
      ...unicodeOptionFix(spec, source),
    ],
  };
}

function changeTo(where: Span, text: string): Fix[] {
  return fix('likely', `Change to ${text}`, changing('patterns'), replace(where, text))();
}

function asAlternatives(text: string, node: ClassNode): string | undefined {
  const wide = node.items.filter(isMultibyte);
  const isOperand =
    (text[node.end] === '{' && /[-+]/.test(text[node.end + 1])) ||
    /\{[-+]\}$/.test(text.slice(Math.max(0, node.start - 3), node.start));
  if (node.negated || isOperand || wide.some(({ kind }) => kind === 'range')) return undefined;
  const narrow = node.items
    .filter((item) => !isMultibyte(item))
    .map((item) => textOf(text, item).replace(/^[-^\]]/, '\\$&'))
    .join('');
  return `(${[...(narrow === '' ? [] : [`[${narrow}]`]), ...wide.map((item) => textOf(text, item))].join('|')})`;
}
