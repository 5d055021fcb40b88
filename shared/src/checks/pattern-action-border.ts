// Rules that flex accepts, but whose pattern and action it parts elsewhere than the author did.
import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { lineStart, nextLineStart, restOfLine } from '../base/lines';
import { insert, replace, span, textOf } from '../base/span';
import type { Spec } from '../model/spec';
import { textAt } from '../syntax/c-tokens';
import { commentAt } from '../syntax/comments';
import type { RuleNode } from '../syntax/tree';
import type { CheckContext } from './context';

export function misplacedBorders({ spec }: CheckContext): Finding[] {
  const { rules } = spec.tree;
  return rules.flatMap((rule, index) => {
    if (rule.action.broken || (!rule.isEof && !rule.source.pattern)) return [];
    if (rule.action.kind === 'shared') return afterBar(spec, rule, index === rules.length - 1) ?? [];
    return (
      (rule.action.kind === 'none'
        ? gluedSemicolon(spec, rule)
        : (patternGoesOn(spec, rule) ?? directiveAsRule(spec, rule) ?? surplusBrace(spec, rule))) ?? []
    );
  });
}

function afterBar({ text }: Spec, { action }: RuleNode, isLast: boolean): Finding | undefined {
  const bar = span(action.start, action.start + 1);
  if (isLast) {
    const message =
      '| means "the same action as the next rule", but no rule follows. This rule gets the default action, ECHO.';
    return {
      code: 'missing-action',
      span: bar,
      message,
      fixes: fix('possible', 'Change to ECHO;', changing('rules'), replace(bar, 'ECHO;')),
    };
  }
  const opening = /^\|[ \t]*\/\*/.exec(textOf(text, action));
  const comment = opening && commentAt(text, action.start + opening[0].length - 2);
  if (!comment || comment.end <= action.end) return undefined;
  const message =
    'flex ignores the rest of the line after |, and so reads the next lines of this comment as rules. Put it on lines of its own.';
  return {
    code: 'misplaced-comment',
    severity: 'warning',
    span: restOfLine(text, comment.start),
    message,
    echoesIn: span(comment.start, nextLineStart(text, comment.end)),
  };
}

function gluedSemicolon({ text }: Spec, { source }: RuleNode): Finding | undefined {
  if (!/^(?:\.|\\n|\.\|\\n|\[(?: |\\[ntr])+\][+*]?);$/.test(textOf(text, source))) return undefined;
  const message = 'Without a blank before it, this ; is part of the pattern, and the rule has no action.';
  return {
    code: 'missing-action',
    span: span(source.end - 1, source.end),
    message,
    fixes: fix('likely', 'Add a blank', changing('rules'), insert(source.end - 1, ' ')),
  };
}

/** The action starts as no C statement can. */
function patternGoesOn({ text, definitions }: Spec, { source, action }: RuleNode): Finding | undefined {
  const start = text.slice(action.start, Math.min(action.end, action.start + 200));
  const name = /^\{([\w-]+)\}/.exec(start)?.[1];
  if (
    !/^(?:\[(?!\[)|[+*][ \t]*(?:\{|return\b)|[?\\]|"[^"]*"[ \t]+[{\w])/.test(start) &&
    !(name !== undefined && definitions.has(name))
  )
    return undefined;
  const blanks = span(source.end, action.start);
  const message =
    'A blank ends the pattern, so flex takes what follows for C code. Remove it, or write " " to match a space.';
  return {
    code: 'bad-pattern',
    severity: 'warning',
    span: blanks,
    message,
    echoesIn: span(source.start, action.end),
    fixes: fix('likely', 'Remove the blank', changing('rules'), replace(blanks, '')),
  };
}

function directiveAsRule({ text }: Spec, rule: RuleNode): Finding | undefined {
  if (
    text[rule.start] !== '#' ||
    !/^#(?:(?:if|ifn?def|undef)[ \t]+\w+|include[ \t]+[<"][\w./]+[>"])$/.test(textOf(text, rule)) ||
    text.endsWith('ECHO', rule.end)
  )
    return undefined;
  const message =
    'Among the rules, flex reads a preprocessor line as a rule. C code here must stand between %{ and %}.';
  return { code: 'stray-code', severity: 'warning', span: span(rule.start, rule.end), message };
}

function surplusBrace(spec: Spec, { action }: RuleNode): Finding | undefined {
  const tokens = spec.code().tokensOf(action);
  let depth = 0;
  const surplus = tokens.find(({ text }) => (depth += text === '{' ? 1 : text === '}' ? -1 : 0) < 0);
  // The branches of an #if may each close the same brace.
  if (!surplus || action.kind === 'block' || tokens.some(({ kind }) => kind === 'directive')) return undefined;
  const message = 'This } closes nothing in the action, so the scanner will not compile.';
  return {
    code: 'stray-code',
    severity: 'warning',
    span: surplus,
    message,
    fixes: fix('possible', 'Remove the }', changing('code'), replace(surplus, '')),
  };
}

export function thirdSeparator({ spec }: CheckContext): Finding[] {
  const tokens = spec.code().tokensOf(spec.tree.code.find(({ place }) => place === 'user'));
  const extra = tokens.find(
    ({ text, start }, index) =>
      text === '%' && textAt(tokens, index + 1) === '%' && lineStart(spec.text, start) === start,
  );
  if (!extra) return [];
  const where = span(extra.start, extra.start + 2);
  const message = 'A spec has at most two %% lines. This one is copied into the scanner, which will not compile.';
  return [
    {
      code: 'stray-code',
      severity: 'warning',
      span: where,
      message,
      fixes: fix('likely', 'Remove it', changing('code'), replace(where, '')),
    },
  ];
}
