import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { replace, span, textOf } from '../base/span';
import type { Spec } from '../model/spec';
import {
  walkPattern,
  type DefinitionNode,
  type Name,
  type Pattern,
  type PatternNode,
  type RuleNode,
} from '../syntax/tree';

interface Word extends Name {
  /** Whether * or + follows it. */
  repeated: boolean;
}

/** The runs of unquoted word characters in a pattern. */
function wordsOf(text: string, pattern: Pattern): Word[] {
  const words: Word[] = [];
  walkPattern(pattern, (node: PatternNode) => {
    if (node.kind !== 'char' || node.escaped || !/\w/.test(text[node.start])) return;
    const last = words.at(-1);
    const start = last?.end === node.start ? (words.pop() as Word).start : node.start;
    words.push({
      start,
      end: node.end,
      name: text.slice(start, node.end),
      repeated: text[node.end] === '*' || text[node.end] === '+',
    });
  });
  return words;
}

/** Makes the check for one pattern. A keyword may share a definition's name, so a name alone is not enough. */
export function unbracedDefinitions({
  text,
  tree,
  definitions,
}: Spec): (owner: DefinitionNode | RuleNode, pattern: Pattern) => Finding[] {
  const braced = new Set(
    [...tree.definitions, ...tree.rules].flatMap(({ source }) => source.references.map(({ name }) => name)),
  );
  return (owner, pattern) => {
    if (definitions.size === 0) return [];
    const all = wordsOf(text, pattern);
    const words = all.filter(({ name }) => {
      const node = definitions.get(name)?.node;
      const spellsItself =
        node &&
        textOf(text, node.source)
          .replace(/["()]|\[(\w)\w\]/g, '$1')
          .toLowerCase() === name.toLowerCase();
      return node !== undefined && node !== owner && !spellsItself;
    });
    // Among other plain words, as in int|float|char, it is one more keyword.
    const isKeyword = (word: Word): boolean =>
      all.length > words.length || /^(?:int|float|char|double|string|bool|real|integer|if|else|end)$/i.test(word.name);
    const lacksBraces = (word: Word): boolean =>
      word.repeated
        ? word.name.length > 1 || !braced.has(word.name)
        : word.name.length > 1 && !braced.has(word.name) && !isKeyword(word);
    const first = words.find(lacksBraces);
    if (!first) return [];
    return [
      {
        code: 'unbraced-definition',
        span: span(first.start, first.end),
        message: `Without braces, ${first.name} matches the text "${first.name}". To use the definition, write {${first.name}}.`,
        fixes: fix(
          'likely',
          'Add the braces',
          changing('patterns'),
          ...words
            .filter((word) => word.name.length > 1 || lacksBraces(word))
            .map((word) => replace(word, `{${word.name}}`)),
        ),
      },
    ];
  };
}
