// From a pattern's tree to its meaning, expanding definitions as flex does.
import { ByteSet } from '../base/byte-set';
import { changing } from '../base/changes';
import { cached } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { MAX_NESTING } from '../base/limits';
import { newlineOf } from '../base/lines';
import { insert, span, textOf, type Span } from '../base/span';
import { CharacterSet } from '../base/character-set';
import { withCaseVariants } from '../base/unicode';
import { charsOf } from '../syntax/pattern-atoms';
import { fail, PatternFault } from '../syntax/pattern-fault';
import { parsePattern } from '../syntax/pattern-parser';
import { failTooDeep, type PatternContext } from '../syntax/pattern-reader';
import type {
  CharNode,
  Pattern,
  PatternFlags,
  PatternNode,
  PatternSource,
  ReferenceNode,
  SpecTree,
} from '../syntax/tree';
import { ALL_BUT_NEWLINE, anyCharacterOf, isCatchAll, MALFORMED_BYTE } from './utf8';
import { classCharacters, classMembers, isUnicodeClass, withOtherCase } from './classes';
import type { Definition, Definitions } from './definitions';
import type { Options } from './options';
import { alternation, anyByteOf, repeat, sequence, type Regex } from './regex';

export interface Meaning {
  anchored: boolean;
  head: Regex;
  /** Trailing context; `$` is a newline here. */
  tail?: Regex;
  /** The head and the tail in a row: what counts toward the longest match. */
  whole: Regex;
  /** True for a rule that takes any one character, and so a malformed byte too. */
  takesMalformed?: boolean;
}

const BYTES = ByteSet.all.members.map((byte) => anyByteOf(ByteSet.of([byte])));
const CASELESS_BYTES = ByteSet.all.members.map((byte) => anyByteOf(withOtherCase([byte], true)));
const BYTES_BUT_NEWLINE = ByteSet.of([10]).complement();

/** A large class takes longer to build than the rest of a spec, so these are kept from one edit to the next. */
const unicodeRegexes = new Map<string, Regex>();
const MAX_KEPT_REGEXES = 500;

function unicodeRegex(key: string, characters: () => CharacterSet): Regex {
  if (unicodeRegexes.size > MAX_KEPT_REGEXES) unicodeRegexes.clear();
  return cached(unicodeRegexes, key, () => anyCharacterOf(characters()));
}

export class Lowering {
  /** Where each dot is written, and each repeat that has a wide class. */
  readonly places = new Map<Regex, PatternNode>();
  private readonly expansions = new Map<string, Regex | PatternFault>();
  private readonly classes = new Map<string, Regex>();
  private readonly flags: PatternFlags;
  private nesting = 0;

  constructor(
    private readonly tree: SpecTree,
    private readonly definitions: Definitions,
    private readonly options: Options,
  ) {
    this.flags = { caseless: options.isOn('caseless'), dotAll: false, extended: false, unicode: tree.unicode };
  }

  /** The meaning of a rule's pattern, or its fault, or nothing if it needs a definition that cannot be expanded. */
  rule(source: PatternSource): Meaning | Finding | undefined {
    return (
      source.fault ??
      this.attempt(source, () => withMalformedByte(this.meaning(this.expanded(source, 'rule', this.flags), this.flags)))
    );
  }

  /** The same for a definition, as a rule that consists of it alone would use it. */
  definition(definition: Definition): Meaning | Finding | undefined {
    const { source } = definition.node;
    if (source.start === source.end) return undefined;
    const flags = this.flagsFor(source);
    return this.attempt(source, () => {
      if (definition.bare) return this.meaning(this.expanded(source, 'definition', flags), flags);
      const head = this.expansion(definition, flags);
      return { anchored: false, head, whole: head };
    });
  }

  /** The meaning of consecutive parts of a pattern, taken out of their context but for the flags that are given. */
  fragment(nodes: readonly PatternNode[], source: PatternSource, flags?: Partial<PatternFlags>): Regex | undefined {
    if (source.references.some(({ name }) => this.definitions.get(name)?.bare)) return undefined;
    const result = this.attempt(source, () => {
      const head = sequence(this.series(nodes, { ...this.flagsFor(source), ...flags }));
      return { anchored: false, head, whole: head };
    });
    return result && 'head' in result ? result.head : undefined;
  }

  private flagsFor({ unicode = this.flags.unicode }: PatternSource): PatternFlags {
    return unicode === this.flags.unicode ? this.flags : { ...this.flags, unicode };
  }

  private attempt(source: PatternSource, lower: () => Meaning): Meaning | Finding | undefined {
    if (!source.references.every(({ name }) => this.definitions.get(name)?.expandable)) return source.fault;
    this.nesting = 0;
    try {
      return lower();
    } catch (error) {
      if (error instanceof PatternFault) return error.finding;
      throw error;
    }
  }

  /** The tree of a pattern, parsed again if definitions without parentheses or flags change how it reads. */
  private expanded(source: PatternSource, role: PatternContext['role'], { extended, unicode }: PatternFlags): Pattern {
    const splice = (name: string, endsTrailingContext: boolean): Span | undefined => {
      const definition = this.definitions.get(name);
      return definition && (definition.bare || endsTrailingContext) ? definition.node.source : undefined;
    };
    const trailing = source.pattern?.trailing !== undefined;
    const reparse =
      extended ||
      unicode !== source.unicode ||
      (trailing && role === 'nested') ||
      source.references.some(({ name, end }) => splice(name, trailing && end === source.end));
    const within = role === 'rule' ? span(source.start, this.tree.text.length) : source;
    const context = { role, posix: this.tree.posix, extended, unicode, splice };
    const { pattern, fault } = reparse ? parsePattern(this.tree.text, within, context) : source;
    if (pattern) return pattern;
    throw new PatternFault(fault as Finding);
  }

  private meaning({ anchored, head: headNode, trailing, atLineEnd }: Pattern, flags: PatternFlags): Meaning {
    const head = this.lower(headNode, flags);
    const tail = trailing ? this.lower(trailing.tail, flags) : atLineEnd ? BYTES[10] : undefined;
    return { anchored, head, tail, whole: tail ? sequence([head, tail]) : head };
  }

  private expansion({ name, node }: Definition, flags: PatternFlags): Regex {
    const key = flags === this.flags ? name : `${name} ${JSON.stringify(flags)}`;
    const result = cached(this.expansions, key, () => {
      try {
        return this.lower(this.expanded(node.source, 'nested', flags).head, flags);
      } catch (error) {
        if (error instanceof PatternFault) return error;
        throw error;
      }
    });
    if (result instanceof PatternFault) throw result;
    return result;
  }

  private reference(node: ReferenceNode, flags: PatternFlags): Regex {
    const definition = this.definitions.get(node.name);
    // What is an escape in a Unicode pattern, such as \p{L}, can be a reference in one over bytes.
    if (!definition?.expandable) fail(node, `Outside a Unicode pattern, {${node.name}} needs a definition.`);
    return this.expansion(definition, flags);
  }

  private nested(node: PatternNode, lower: () => Regex): Regex {
    if (++this.nesting > MAX_NESTING + 1) failTooDeep(span(node.start, node.start + 1));
    const regex = lower();
    // Each level of parentheses adds at most an alternation, a sequence and a repeat.
    if (regex.depth > 3 * (MAX_NESTING + 1)) failTooDeep(span(node.start, node.start + 1));
    this.nesting--;
    return regex;
  }

  private lower(node: PatternNode, flags: PatternFlags): Regex {
    switch (node.kind) {
      case 'char':
        return sequence(this.bytes(node, flags));
      case 'string':
        return sequence(this.series(charsOf(this.tree.text, node), flags));
      case 'dot':
        // A copy, since each dot has a place of its own.
        if (node.unicode)
          return this.placed({ ...anyCharacterOf(flags.dotAll ? CharacterSet.all : ALL_BUT_NEWLINE) }, node);
        return this.placed(anyByteOf(flags.dotAll ? ByteSet.all : BYTES_BUT_NEWLINE), node);
      case 'class':
      case 'class-expression': {
        const key = (flags.caseless ? 'i' : '') + textOf(this.tree.text, node);
        return isUnicodeClass(node)
          ? unicodeRegex(key, () => classCharacters(node, flags.caseless))
          : cached(this.classes, key, () => anyByteOf(classMembers(node, flags.caseless)));
      }
      case 'reference':
        return this.nested(node, () => this.reference(node, flags));
      case 'group':
        return this.nested(node, () =>
          this.lower(node.body, Object.keys(node.flags).length === 0 ? flags : { ...flags, ...node.flags }),
        );
      case 'sequence':
        return sequence(this.series(node.parts, flags));
      case 'alternation':
        return alternation(node.parts.map((part) => this.lower(part, flags)));
      case 'repeat': {
        const { body, min, max } = node;
        const whole = (): Regex => this.placed(repeat(this.lower(body, flags), min, max), node);
        if (body.kind === 'repeat') return this.nested(node, whole);
        if (body.kind !== 'char' || (this.tree.text[node.operator.start] === '{' && this.tree.posix)) return whole();
        // flex reads bytes, so only the last byte of a character repeats.
        const bytes = this.bytes(body, flags);
        return sequence([...bytes.slice(0, -1), repeat(bytes[bytes.length - 1], min, max)]);
      }
    }
  }

  private placed(regex: Regex, node: PatternNode): Regex {
    if (regex.hasWideClass) this.places.set(regex, node);
    return regex;
  }

  private series(nodes: readonly PatternNode[], flags: PatternFlags): Regex[] {
    const parts: Regex[] = [];
    for (const node of nodes) {
      if (node.kind !== 'char') parts.push(this.lower(node, flags));
      else if (node.codePoint !== undefined) parts.push(this.character(node.codePoint, node, flags));
      else for (const byte of node.bytes) parts.push(this.byte(byte, node, flags));
    }
    return parts;
  }

  private bytes(node: CharNode, flags: PatternFlags): Regex[] {
    return this.series([node], flags);
  }

  private character(codePoint: number, node: CharNode, { caseless }: PatternFlags): Regex {
    if (codePoint > 127) this.requireEightBits(node);
    else if (!caseless) return BYTES[codePoint];
    return unicodeRegex(`${caseless ? 'i' : ''}${codePoint}`, () => {
      const itself = CharacterSet.of([codePoint]);
      return caseless ? withCaseVariants(itself) : itself;
    });
  }

  private byte(byte: number, node: CharNode, flags: PatternFlags): Regex {
    if (byte > 127) this.requireEightBits(node);
    return (flags.caseless ? CASELESS_BYTES : BYTES)[byte];
  }

  private requireEightBits(node: CharNode): void {
    if (this.options.sevenBit) {
      const message = 'This byte is above 127, but the options make the scanner 7-bit. Add %option 8bit.';
      const option = this.options.isOff('8bit') ? undefined : this.tree.separators.at(0);
      throw new PatternFault({
        code: 'bad-pattern',
        span: node,
        message,
        fixes:
          option &&
          fix(
            'likely',
            'Add %option 8bit',
            changing('options'),
            insert(option.start, `%option 8bit${newlineOf(this.tree.text)}`),
          ),
      });
    }
  }
}

function withMalformedByte(meaning: Meaning): Meaning {
  if (meaning.anchored || meaning.tail || !isCatchAll(meaning.head)) return meaning;
  const head = alternation([meaning.head, MALFORMED_BYTE]);
  return { anchored: false, head, whole: head, takesMalformed: true };
}
