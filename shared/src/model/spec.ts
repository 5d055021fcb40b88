// The resolved spec: options, definitions, conditions and rules.
import { lazy } from '../base/collections';
import type { Finding } from '../base/finding';
import { Lines } from '../base/lines';
import { lastAtMost, textOf } from '../base/span';
import { abbreviate } from '../base/wording';
import { parseSpec } from '../syntax/parse';
import { POSIX_MODES, type RuleNode, type SpecTree } from '../syntax/tree';
import { CodeIndex } from './code-index';
import { Conditions } from './conditions';
import { resolveDefinitions, type Definition, type Definitions } from './definitions';
import { Lowering, type Meaning } from './lowering';
import { NO_NEIGHBOURS, type Neighbours } from './neighbours';
import { lookUpOption } from './option-table';
import { unicodeGroupsOf } from './unicode-uses';
import { Options, type OptionSetting } from './options';
import { resolveRules, type EofRule, type Rule, type RuleBase, type SoundRule } from './rules';

export type { EofRule, Rule, SoundRule };

export interface Spec {
  text: string;
  tree: SpecTree;
  lines: Lines;
  options: Options;
  /** Whether any pattern is over characters, by the option or by a group. */
  usesUnicode: boolean;
  outsideOptions: readonly OptionSetting[];
  neighbours: Neighbours;
  definitions: Definitions;
  meaningOf(definition: Definition): Meaning | undefined;
  meaningOfParts: Lowering['fragment'];
  placesOfParts: Lowering['places'];
  conditions: Conditions;
  /** Rule n is at index n - 1. */
  rules: Rule[];
  soundRules: SoundRule[];
  eofRules: EofRule[];
  /** The C code, tokenized on first use. */
  code(): CodeIndex;
  findings: Finding[];
}

/** The rules are resolved on first use, since navigation and completion need only the names. */
export function readSpec(
  text: string,
  outsideOptions: readonly OptionSetting[] = [],
  neighbours: Neighbours = NO_NEIGHBOURS,
): Spec {
  const posix = POSIX_MODES.find((mode) => outsideOptions.some(({ name }) => name === mode));
  const unicode = outsideOptions.findLast(({ name }) => lookUpOption(name).name === 'unicode');
  const tree = parseSpec(text, { posix, unicode: unicode !== undefined && lookUpOption(unicode.name).sense });
  const findings = [...tree.findings];
  const options = new Options(outsideOptions, tree.options, findings);
  const definitions = resolveDefinitions(tree, options.isOn('lex-compat'), findings);
  const conditions = new Conditions(tree, findings);
  const lowering = new Lowering(tree, definitions, options);
  const lines = new Lines(text);
  const resolved = lazy(() => resolveRules({ tree, lines, definitions, conditions, lowering, findings }));
  return {
    text,
    tree,
    options,
    usesUnicode: tree.unicode || unicodeGroupsOf(tree).length > 0,
    outsideOptions,
    neighbours,
    definitions,
    conditions,
    lines,
    get rules(): Rule[] {
      return resolved().rules;
    },
    get soundRules(): SoundRule[] {
      return resolved().soundRules;
    },
    get eofRules(): EofRule[] {
      return resolved().eofRules;
    },
    get findings(): Finding[] {
      return resolved().findings;
    },
    code: lazy(() => new CodeIndex(tree)),
    placesOfParts: lowering.places,
    meaningOfParts: (nodes, source, flags) => lowering.fragment(nodes, source, flags),
    meaningOf(definition: Definition): Meaning | undefined {
      const result = lowering.definition(definition);
      return result && 'head' in result ? result : undefined;
    },
  };
}

export function ruleLine(spec: Spec, rule: RuleBase): number {
  return spec.lines.lineAt(rule.node.source.start);
}

export function patternText(spec: Spec, rule: RuleBase): string {
  return textOf(spec.text, rule.node.source);
}

export function describeRule(spec: Spec, rule: RuleBase): string {
  return `${abbreviate(patternText(spec, rule))} on line ${ruleLine(spec, rule)}`;
}

/** The rule whose text, from its conditions to the end of its action, holds the offset. */
export function ruleNodeAt(tree: SpecTree, offset: number): RuleNode | undefined {
  const index = lastAtMost(tree.rules.length, (at) => tree.rules[at].start, offset);
  return index >= 0 && offset <= tree.rules[index].end ? tree.rules[index] : undefined;
}
