// Specs that are sound, and that flex refuses only through a defect or a limit of its own.
import { NOTHING, changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { contentStart, newlineOf, restOfLine } from '../base/lines';
import { insert, replace, span, textOf, type Span } from '../base/span';
import { formatCount, listOf } from '../base/wording';
import { callSpellingsIn } from '../model/call-spellings';
import { fewestFlexStates, FLEX_MAX_NFA_STATES } from './flex-size';
import type { Spec } from '../model/spec';
import { unicodeGroupsOf } from '../model/unicode-uses';
import type { CheckContext } from './context';

const FLEX_MAX_LINE = 2048;
const FLEX_MAX_RULES = 8191;

function rejected(where: Span, message: string, fixes?: Finding['fixes']): Finding {
  return { code: 'flex-rejects', span: where, message: `flex refuses ${message}. Lexwright accepts it.`, fixes };
}

export function flexDefects({ spec, automaton: { nfa } }: CheckContext): Finding[] {
  const { text, tree } = spec;
  const findings: Finding[] = [];
  if (contentStart(text) > 0)
    findings.push(
      rejected(
        span(0, 1),
        'a file that starts with a byte-order mark',
        fix('safe', 'Remove the byte-order mark', NOTHING, replace(span(0, 1), '')),
      ),
    );
  const last = tree.rules.at(-1);
  if (
    last &&
    tree.separators.length === 1 &&
    !text.includes('\n', last.end) &&
    last.action.kind !== 'shared' &&
    !last.action.broken &&
    !last.source.fault
  ) {
    findings.push(
      rejected(
        span(Math.max(last.start, last.end - 1), last.end),
        'a last rule without a line end',
        fix('safe', 'Add a line end', NOTHING, insert(text.length, newlineOf(text))),
      ),
    );
  }
  const comment = tree.code.at(-1);
  if (comment?.place === 'between-rules' && !text.includes('\n', comment.end)) {
    findings.push(
      rejected(
        span(comment.end - 1, comment.end),
        'a last comment without a line end',
        fix('safe', 'Add a line end', NOTHING, insert(text.length, newlineOf(text))),
      ),
    );
  }
  for (const { code } of tree.code.filter(({ place }) => place === 'top')) {
    const quote = /\[\[|\]\]/.exec(textOf(text, code));
    if (quote)
      findings.push(
        rejected(
          span(code.start + quote.index, code.start + quote.index + 2),
          `${quote[0]} in a %top block, which it takes for an m4 quote`,
        ),
      );
  }
  for (const { source, name } of tree.definitions) {
    if (source.end - source.start >= FLEX_MAX_LINE)
      findings.push(rejected(name, `a definition of ${formatCount(FLEX_MAX_LINE)} bytes or more`));
  }
  const separator = tree.separators.at(0);
  const group = spec.options.isOn('unicode') ? undefined : unicodeGroupsOf(tree).at(0);
  if (group) {
    const message = "The flag u of a group is Lexwright's own, so flex will refuse this spec.";
    findings.push({
      code: 'flex-rejects',
      severity: 'hint',
      span: span(group.start, text.indexOf(':', group.start) + 1),
      message,
    });
  }
  if (separator && spec.rules.length >= FLEX_MAX_RULES)
    findings.push(rejected(separator, `a spec with ${formatCount(FLEX_MAX_RULES)} rules or more`));
  else if (
    separator &&
    !spec.usesUnicode &&
    !spec.outsideOptions.some(({ name }) => name === 'align') &&
    nfa.stateCount > FLEX_MAX_NFA_STATES &&
    fewestFlexStates(spec) > FLEX_MAX_NFA_STATES
  ) {
    findings.push(
      rejected(
        separator,
        `a spec with more than ${formatCount(FLEX_MAX_NFA_STATES)} NFA states, unless it is run with -Ca`,
      ),
    );
  }
  return [...findings, ...barsBeforeBraces(spec), ...openQuotes(spec), ...laterCalls(spec)];
}

/** flex hands the code between rules to m4 as it is, and there [[ opens a quote. */
function openQuotes({ text, tree }: Spec): Finding[] {
  const rulesStart = Math.min(tree.rules.at(0)?.start ?? Infinity, tree.scopes.at(0)?.start ?? Infinity);
  return tree.code
    .filter(({ place, start }) => start > rulesStart && place !== 'user')
    .flatMap(({ code }) => {
      const open: number[] = [];
      for (const { index, 0: quote } of textOf(text, code).matchAll(/\[\[|\]\]/g)) {
        if (quote === '[[') open.push(code.start + index);
        else open.pop();
      }
      if (open.length === 0) return [];
      return rejected(
        span(open[0], open[0] + 2),
        '[[ without ]] between rules, which it takes for an m4 quote',
        fix('likely', 'Change to [ [', changing('code'), ...open.map((at) => insert(at + 1, ' '))),
      );
    });
}

function laterCalls(spec: Spec): Finding[] {
  const macros = spec.code().speltCalls.map(({ token }) => token);
  if (macros.length === 0) return [];
  const calls = callSpellingsIn(spec).map((name) => `${name}()`);
  const classics = [...new Set(macros.map(({ text }) => text))];
  return [
    {
      code: 'flex-rejects',
      severity: 'information',
      span: macros[0],
      message: `flex 2.6.4 does not define ${listOf(calls, 'or', calls.length)}, so its scanner will not compile. Lexwright and later versions of flex do.`,
      fixes: fix(
        'possible',
        `Change to ${listOf(classics, 'and')}`,
        changing('code'),
        ...macros.map((macro) => replace(macro, macro.text)),
      ),
    },
  ];
}

function barsBeforeBraces({ text, tree: { rules, scopes } }: Spec): Finding[] {
  return rules.flatMap(({ action, scope }, index) => {
    const next = rules.at(index + 1);
    if (
      action.kind !== 'shared' ||
      !next ||
      (next.scope === scope && !scopes.some(({ start }) => start > action.start && start < next.start))
    )
      return [];
    return rejected(restOfLine(text, action.start), 'a | action that is followed by the brace of a scope');
  });
}
