// What a spec holds, without its layout and comments, in a form that two specs can be compared by.
import type { Part } from '../base/changes';
import { textOf, type Span } from '../base/span';
import type { Meaning } from '../model/lowering';
import type { EofRule, Rule, Spec } from '../model/spec';
import { C_KEYWORDS, tokenizeC, type CToken } from '../syntax/c-tokens';
import { listedNames, type ActionNode, type CodeNode } from '../syntax/tree';

export interface WrittenPattern {
  text: string;
  /** Missing if it has an error. */
  meaning?: Meaning;
}

export interface Contents {
  options: string[];
  conditions: string[];
  definitions: string[];
  /** Each rule's conditions and action. */
  rules: string[];
  /** Those of the definitions, then those of the rules. */
  patterns: WrittenPattern[];
  /** The C outside actions, for each place that it goes to. */
  code: string[];
}

/** Says what to leave out of the contents, because an edit may change it. */
export type IsExempt = (part: Part, where: Span) => boolean;

const PLACES: readonly CodeNode['place'][] = ['top', 'declarations', 'prologue', 'between-rules', 'user'];

export function contentsOf(spec: Spec, isExempt: IsExempt, ordered: readonly Rule[] = spec.rules): Contents {
  const { text, tree } = spec;
  const kept = <Node extends Span>(part: Part, nodes: readonly Node[]): Node[] =>
    nodes.filter((node) => !isExempt(part, node));
  const spelt = (tokens: readonly CToken[]): string =>
    kept('code', tokens)
      .map((token) => token.text)
      .join(' ');
  const definitions = kept('definitions', tree.definitions);
  const rules: (EofRule & Pick<Rule, 'meaning'>)[] = [...ordered, ...spec.eofRules].filter(
    ({ node }) => !isExempt('rules', node),
  );
  const definitionPatterns = kept('patterns', definitions).map((node): WrittenPattern => {
    const definition = spec.definitions.get(node.name.name);
    return {
      text: textOf(text, node.source),
      meaning: definition?.node === node ? spec.meaningOf(definition) : undefined,
    };
  });
  const rulePatterns = rules
    .filter(({ node }) => !isExempt('patterns', node.source))
    .map((rule) => ({ text: textOf(text, rule.node.source), meaning: rule.meaning }));
  const actionOf = ({ action }: Rule | EofRule): string =>
    action ? spelt(kept('rules', actionTokens(spec, action))).replace(/^;$/, '') : 'ECHO ;';
  return {
    options: kept('options', tree.options).map(({ name, value }) => `${name.toLowerCase()}=${value ?? ''}`),
    conditions: kept('conditions', tree.conditions).map(({ name, exclusive }) => `${exclusive ? '%x' : '%s'} ${name}`),
    definitions: definitions.map(({ name }) => name.name),
    rules: rules.map((rule) => `<${conditionsOf(rule)}> ${actionOf(rule)}`),
    patterns: [...definitionPatterns, ...rulePatterns],
    code: PLACES.map((place) => spelt(tokensAt(spec, place))),
  };
}

function conditionsOf({ node }: Rule | EofRule): string {
  const names = listedNames(node);
  return names.has('*') ? '*' : [...names].sort().join();
}

function withDirectivesOpened(tokens: readonly CToken[]): CToken[] {
  return tokens.flatMap((token) =>
    token.parts
      ? [{ ...token, end: token.start + 1 }, ...token.parts, { ...token, text: '\n', start: token.end - 1 }]
      : token,
  );
}

function actionTokens({ text }: Spec, action: ActionNode): CToken[] {
  return withDirectivesOpened(tokenizeC(text, action.code));
}

/** flex joins the pieces of one place, so a comment can start in one piece and end in another. */
function tokensAt({ text, tree }: Spec, place: CodeNode['place']): CToken[] {
  let isInComment = false;
  return tree.code
    .filter((node) => node.place === place)
    .flatMap(({ code }) => {
      const close = isInComment ? textOf(text, code).indexOf('*/') : 0;
      if (close < 0) return [];
      const start = isInComment ? code.start + close + 2 : code.start;
      isInComment = false;
      const tokens = tokenizeC(text, { start, end: code.end }, (comment) => {
        isInComment = text[comment.start + 1] === '*' && !textOf(text, comment).slice(2).endsWith('*/');
      });
      return withDirectivesOpened(tokens);
    });
}

/** All the C that is known to be C: what follows a faulty pattern may be more of the pattern. */
export function certainCode(spec: Spec): string[] {
  const actions = spec.tree.rules.flatMap(({ source, action }) => (source.fault ? [] : actionTokens(spec, action)));
  return [...PLACES.flatMap((place) => tokensAt(spec, place)), ...actions].map(({ text }) => text);
}

/** For each rule, how many of the blocks between rules that it needs stand above its action. */
export function blocksSeenBy(spec: Spec, rules: readonly Rule[]): number[] {
  const code = spec.code();
  const blocks = spec.tree.code
    .filter((node) => node.place === 'between-rules' && code.tokensOf(node).length > 0)
    .map((node) => {
      const tokens = code.tokensOf(node);
      const names = tokens.filter(({ kind, text }) => kind === 'name' && !C_KEYWORDS.has(text)).map(({ text }) => text);
      // A directive can matter to any code.
      return { node, users: tokens.some(({ parts }) => parts) ? undefined : code.actionsLeadingTo(names) };
    });
  return rules.map(
    ({ action }) =>
      blocks.filter(({ node, users }) => action && node.start < action.start && (users?.has(action) ?? true)).length,
  );
}
