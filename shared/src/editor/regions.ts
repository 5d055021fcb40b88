// What kind of text an offset is in, also while that text is half typed.
import { lineStart } from '../base/lines';
import { touches, type Span } from '../base/span';
import { ruleNodeAt } from '../model/spec';
import { isClosedLiteral, tokenizeC } from '../syntax/c-tokens';
import type { SpecTree } from '../syntax/tree';

/** `prose` is a comment, or a string in C. */
type Region = 'declarations' | 'rules' | 'code' | 'prose';

/** A rule's conditions and pattern, and then a blank. */
const PAST_PATTERN =
  /^[ \t]*(?=\S)(?=((?:\\.|"(?:\\.|[^"\\])*"|\[\^?\]?(?:\\.|\[:\^?\w+:\]|[^\]\\])*\]|[^\s"[\\])*))\1[ \t]/;

export function regionAt(tree: SpecTree, offset: number): Region {
  const { text, separators } = tree;
  const before = text.slice(lineStart(text, offset), offset);
  const rule = ruleNodeAt(tree, offset);
  if (rule && rule.action.kind !== 'none' && offset > rule.source.end && offset >= rule.action.start)
    return inCode(text, rule.action, offset);
  const block = tree.code.find(
    (node) =>
      touches(node.code, offset) &&
      (offset < node.code.end || before !== '' || node.place === 'user') &&
      (node.form !== 'lines' || node.place === 'user' || before !== ''),
  );
  if (block) return inCode(text, block.code, offset);
  if (separators.length === 0 || offset <= separators[0].end) return /^[ \t]/.test(before) ? 'code' : 'declarations';
  return PAST_PATTERN.test(before.slice(0, 2000)) && !(rule && touches(rule.source, offset)) ? 'code' : 'rules';
}

function inCode(text: string, code: Span, offset: number): Region {
  const prose: Span[] = [];
  const tokens = tokenizeC(text, code, (comment) => prose.push(comment)).flatMap((token) => token.parts ?? token);
  const isInside = (where: Span, isOpen: boolean): boolean =>
    where.start < offset && (offset < where.end || (offset === where.end && isOpen));
  const inComment = prose.some((comment) => isInside(comment, !text.startsWith('*/', comment.end - 2)));
  return inComment ||
    tokens.some(
      (token) => token.kind === 'string' && touches(token, offset) && isInside(token, !isClosedLiteral(text, token)),
    )
    ? 'prose'
    : 'code';
}
