// Whether a rule can have matched a text, and in which conditions. A trace's line numbers cannot be trusted without it.
import type { Compiled } from '../automata/compiled';
import { buildNfa } from '../automata/nfa';
import { startIndex } from '../automata/scanner';
import { decodeBytes, encodeText, sequenceLength } from '../base/bytes';
import { cached } from '../base/collections';
import type { Condition } from '../model/conditions';
import { rejectionTest } from '../model/rejection';
import type { SoundRule } from '../model/spec';
import { headSplitter, matcherFor, nfaMatcher, type Matcher } from '../simulate/matcher';

export interface Reading {
  text: string;
  conditions: readonly Condition[];
}

export class RuleTest {
  private readonly match: Matcher;
  private readonly mayReject: boolean[];
  private readonly heads = new Map<SoundRule, Matcher>();
  private readonly splitters = new Map<SoundRule, (match: Uint8Array) => number>();
  private readonly known = new Map<SoundRule | undefined, Map<string, readonly Condition[]>>();

  constructor(private readonly compiled: Compiled) {
    this.match = matcherFor(compiled.automaton);
    this.mayReject = compiled.spec.soundRules.map(rejectionTest(compiled.spec));
  }

  /**
   * The token that a trace's text stands for, if the rule can have matched. flex's text includes trailing context if
   * the head or the context has a fixed length, and ours never does. The next text tells, since it starts with the context.
   */
  reading(rule: SoundRule | undefined, text: string, nextText: string = ''): Reading | undefined {
    const conditions = this.conditionsFor(rule, text);
    if (!rule?.meaning.tail) return conditions.length > 0 ? { text, conditions } : undefined;
    const bytes = encodeText(text);
    const asHead = this.matchesHead(rule, bytes) ? { text, conditions: rule.conditions } : undefined;
    if (conditions.length === 0) return asHead;
    const headLength = cached(this.splitters, rule, () => headSplitter(rule.meaning))(bytes);
    const context = decodeBytes(bytes.subarray(headLength));
    const isRepeated = nextText !== '' && (nextText.startsWith(context) || context.startsWith(nextText));
    return asHead && !isRepeated ? asHead : { text: decodeBytes(bytes.subarray(0, headLength)), conditions };
  }

  /** The conditions in which no other rule would have taken this whole match first. Without a rule, for the default rule. */
  private conditionsFor(rule: SoundRule | undefined, text: string): readonly Condition[] {
    const ofRule = cached(this.known, rule, () => new Map<string, readonly Condition[]>());
    return cached(ofRule, text, () => {
      const bytes = encodeText(text);
      const isOneCharacter =
        this.compiled.spec.tree.unicode && bytes.length > 0 && sequenceLength(bytes, 0) === bytes.length;
      if (!rule && bytes.length !== 1 && !isOneCharacter) return [];
      return (rule?.conditions ?? this.compiled.spec.conditions.all).filter((condition) =>
        [false, true].some((atLineStart) => this.canWin(rule, bytes, startIndex(condition, atLineStart))),
      );
    });
  }

  /** A trace prints a text only up to its first NUL. */
  canGoOnWithNul(rule: SoundRule, text: string): boolean {
    const bytes = encodeText(`${text}\0`);
    return this.headMatcher(rule)(bytes, 0, 0).scanned === bytes.length;
  }

  /** The longest that the rule, without its trailing context, matches at the offset. */
  longestHead(rule: SoundRule, input: Uint8Array, offset: number): number {
    return this.headMatcher(rule)(input, offset, 0).lengths.at(-1) ?? 0;
  }

  private canWin(rule: SoundRule | undefined, text: Uint8Array, start: number): boolean {
    const { lengths, patterns } = this.match(text, 0, start);
    for (const pattern of lengths.at(-1) === text.length ? patterns[patterns.length - 1] : []) {
      if (this.compiled.spec.soundRules[pattern] === rule) return true;
      if (!this.mayReject[pattern]) return false;
    }
    return rule === undefined;
  }

  private matchesHead(rule: SoundRule, text: Uint8Array): boolean {
    return text.length === 0 ? rule.meaning.head.minLength === 0 : this.longestHead(rule, text, 0) === text.length;
  }

  private headMatcher(rule: SoundRule): Matcher {
    return cached(this.heads, rule, () => nfaMatcher(buildNfa([rule.meaning.head]), [[0]]));
  }
}
