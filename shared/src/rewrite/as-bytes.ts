// Rewrites Unicode patterns as the UTF-8 byte patterns that flex takes. The verifier holds each to the same meaning.
import type { Changes } from '../base/changes';
import { lineStart, newlineOf, wholeLines } from '../base/lines';
import { applyEdits, encloses, insert, replace, span, textOf, touches, type Edit, type Span } from '../base/span';
import { isUnicodeClass } from '../model/classes';
import { lookUpOption } from '../model/option-table';
import { readSpec, type Spec } from '../model/spec';
import { unicodeGroupsOf } from '../model/unicode-uses';
import { hasCharacters } from '../model/utf8';
import {
  childrenOf,
  walkPattern,
  type GroupNode,
  type PatternFlags,
  type PatternNode,
  type PatternSource,
} from '../syntax/tree';
import { ByteSpelling } from './byte-spelling';
import { verifiedEdits } from './verifier';

const SAME_MEANINGS: Changes = { parts: ['definitions', 'options'], keepsMeanings: true };
const OR_MALFORMED = '|[\\x80-\\xff]';

type Flags = Partial<PatternFlags>;

/** The class or dot at the offset. In a spec without the option, the whole `(?u:…)` group around it. */
export function partAsBytes(spec: Spec, offset: number): Edit[] | undefined {
  const owner = [...spec.tree.definitions, ...spec.tree.rules].find(({ source }) => touches(source, offset));
  if (!spec.usesUnicode || !owner?.source.pattern) return undefined;
  const { source } = owner;
  const path: PatternNode[] = [];
  walkPattern(owner.source.pattern, (node) => node.start <= offset && offset < node.end && path.push(node));
  const group = spec.tree.unicode ? undefined : path.find((node) => node.kind === 'group' && node.flags.unicode);
  const node = group ?? path.find(isUnicodeSet);
  if (!node) return undefined;
  const rewriter = new Rewriter(spec);
  const flags = path.slice(0, path.indexOf(node)).reduce(flagsInside, {});
  const edits = rewriter.rewrite(node, source, flags);
  if (edits.length === 0) return undefined;
  const moved = edits.map((edit) => ({ ...edit, start: edit.start - node.start, end: edit.end - node.start }));
  const bytes = applyEdits(textOf(spec.text, node), moved);
  const text = group ? withoutSpareParentheses(bytes, group as GroupNode) : `(?-u:${bytes})`;
  const takesMalformed = spec.soundRules.some(({ node, meaning }) => node === owner && meaning.takesMalformed);
  return verifiedEdits(spec, {
    edits: [
      replace(node, text),
      ...(takesMalformed ? [insert(source.end, OR_MALFORMED)] : []),
      ...rewriter.newDefinitions(),
    ],
    changes: SAME_MEANINGS,
  });
}

/** Every pattern, so that flex takes the spec. Its columns would then count bytes, so not under `locations`. */
export function specAsBytes(spec: Spec): Edit[] | undefined {
  const { text, tree, options } = spec;
  if (!spec.usesUnicode || options.isOn('locations')) return undefined;
  const rewriter = new Rewriter(spec);
  const edits = [...tree.definitions, ...tree.rules].flatMap(({ source }) =>
    [source.pattern?.head, source.pattern?.trailing?.tail].flatMap((node) =>
      node ? rewriter.rewrite(node, source, {}) : [],
    ),
  );
  const catchAlls = spec.soundRules.flatMap(({ node, meaning }) =>
    meaning.takesMalformed ? insert(node.source.end, OR_MALFORMED) : [],
  );
  // These two make flex's alphabet 7-bit.
  const separator = lineStart(text, tree.separators.at(0)?.start ?? 0);
  const additions =
    options.isOn('full') || options.isOn('fast') ? [insert(separator, `%option 8bit${newlineOf(text)}`)] : [];
  const removals = tree.options
    .filter(({ name }) => lookUpOption(name).name === 'unicode')
    .map((node) => {
      const line = wholeLines(text, node);
      const isAlone = /^%option\s+\w+\s*$/i.test(textOf(text, line));
      return replace(isAlone ? line : span(node.start - Number(text[node.start - 1] === ' '), node.end), '');
    });
  return verifiedEdits(spec, {
    edits: [...edits, ...catchAlls, ...removals, ...additions, ...rewriter.newDefinitions()],
    changes: SAME_MEANINGS,
  });
}

/** For a part of a pattern over bytes: puts in its place the bytes of what `meant` is as a Unicode pattern. */
export function meantAsBytes(spec: Spec, where: Span, meant: string): Edit[] | undefined {
  const group = `(?u:${meant})`;
  const intended = readSpec(applyEdits(spec.text, [replace(where, group)]), spec.outsideOptions, spec.neighbours);
  if (!unicodeGroupsOf(intended.tree).some(({ start }) => start === where.start)) return undefined;
  const growth = group.length - (where.end - where.start);
  const back = (offset: number): number => (offset > where.start ? offset - growth : offset);
  return partAsBytes(intended, where.start)?.map(({ start, end, text }) => replace(span(back(start), back(end)), text));
}

/** Whether the offset is on something that makes the spec one over characters. */
export function turnsUnicodeOn(spec: Spec, offset: number): boolean {
  const option = spec.options.spanOf('unicode');
  return option
    ? touches(option, offset)
    : unicodeGroupsOf(spec.tree).some((group) => encloses(group, span(offset, offset)));
}

function isUnicodeSet(node: PatternNode): boolean {
  return node.kind === 'dot'
    ? node.unicode
    : (node.kind === 'class' || node.kind === 'class-expression') && isUnicodeClass(node);
}

function flagsInside(flags: Flags, node: PatternNode): Flags {
  return node.kind === 'group' ? { ...flags, ...node.flags } : flags;
}

function withoutSpareParentheses(bytes: string, { body, flags }: GroupNode): string {
  const isOperand = isUnicodeSet(body) || (body.kind === 'char' && body.escaped);
  return isOperand && Object.keys(flags).length === 1 ? bytes.slice(1, -1) : bytes;
}

class Rewriter {
  private readonly spelling: ByteSpelling;

  constructor(private readonly spec: Spec) {
    this.spelling = new ByteSpelling(spec);
  }

  newDefinitions(): Edit[] {
    const { text, tree } = this.spec;
    const lines = this.spelling.definitions.map((line) => line + newlineOf(text)).join('');
    return lines === '' ? [] : [insert(lineStart(text, tree.separators.at(0)?.start ?? 0), lines)];
  }

  /** Leaves alone whatever reads the same over bytes. */
  rewrite(node: PatternNode, source: PatternSource, flags: Flags, parent?: PatternNode): Edit[] {
    const written = textOf(this.spec.text, node);
    const isLiteral = node.kind === 'char' ? node.codePoint !== undefined : node.kind === 'string' && node.unicode;
    if (!isLiteral && !isUnicodeSet(node)) {
      const inner = childrenOf(node).flatMap((child) => this.rewrite(child, source, flagsInside(flags, node), node));
      const opener =
        node.kind === 'group' && node.flags.unicode !== undefined ? /^\(\?[^:]*:/.exec(written)?.[0] : undefined;
      if (opener === undefined) return inner;
      const plain = opener.replace(/u/gi, '').replace('-:', ':').replace('(?:', '(');
      return [replace(span(node.start, node.start + opener.length), plain), ...inner];
    }
    const regex = this.spec.meaningOfParts([node], { ...source, references: [] }, flags);
    if (!regex || !(hasCharacters(regex) || /\\[pPux]\{|[^ -~]/.test(written))) return [];
    const isCaseless = flags.caseless ?? this.spec.options.isOn('caseless');
    if (isLiteral && !isCaseless && !/\\[ux0-7]/.test(written))
      return node.kind === 'char' && parent?.kind === 'repeat' ? [replace(node, `(${written})`)] : [];
    const property = /^\\p\{(\w+)\}$/.exec(written)?.[1];
    return [replace(node, this.spelling.spell(regex, `utf8_${property ?? 'class'}`))];
  }
}
