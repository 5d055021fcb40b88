// The comment `lexwright-ignore CODE…` silences those codes on the rule or line that it is on, or else on the next.
import { NOTHING } from '../base/changes';
import { CODES, isCode, severityOf, withSuggestion, type Finding, type Fix } from '../base/finding';
import { indentationAt, lineEnd, lineStart, matchAt, newlineOf } from '../base/lines';
import { insert, span, touches, type Span } from '../base/span';
import { ruleNodeAt, type Spec } from '../model/spec';

const MARKER = /(?:\/\*|\/\/)[ \t]*lexwright-ignore:?((?:[ \t,]+[a-z]+(?:-[a-z]+)+)+)/g;

function subjectOf({ text, tree }: Spec, comment: number): Span {
  const rule = ruleNodeAt(tree, comment);
  if (rule) return rule;
  const sharesLine = text.slice(lineStart(text, comment), comment).trim() !== '';
  const next = sharesLine
    ? comment
    : comment + (matchAt(text, comment, /(?:\/\*[^]*?\*\/\s*|\/\/.*\s*)+/y)?.[0].length ?? 0);
  return ruleNodeAt(tree, next) ?? span(lineStart(text, next), lineEnd(text, next));
}

/** Errors cannot be silenced: the spec would still not build. */
export function withoutSuppressed(spec: Spec, findings: Finding[]): Finding[] {
  if (!spec.text.includes('lexwright-ignore')) return findings;
  const silenced: { code: string; subject: Span }[] = [];
  const unknown: Finding[] = [];
  for (const marker of spec.text.matchAll(MARKER)) {
    for (const { 0: code, index } of marker[1].matchAll(/[a-z-]+/g)) {
      const start = marker.index + marker[0].length - marker[1].length + index;
      const where = span(start, start + code.length);
      if (isCode(code)) silenced.push({ code, subject: subjectOf(spec, marker.index) });
      else
        unknown.push(
          withSuggestion(
            { code: 'misspelled-name', span: where, message: `There is no diagnostic ${code}.` },
            code,
            where,
            Object.keys(CODES),
            NOTHING,
          ),
        );
    }
  }
  const isSilenced = (finding: Finding): boolean =>
    severityOf(finding) !== 'error' &&
    silenced.some(({ code, subject }) => code === finding.code && touches(subject, finding.span.start));
  return [...findings.filter((finding) => !isSilenced(finding)), ...unknown];
}

/** For a finding on a rule or a definition, where a comment above it is sure to be harmless. */
export function silencingFix({ text, tree }: Spec, finding: Finding): Fix[] {
  const { start } = finding.span;
  const owner = ruleNodeAt(tree, start) ?? tree.definitions.find((node) => touches(node, start));
  if (!owner || severityOf(finding) === 'error' || text.slice(lineStart(text, owner.start), owner.start).trim() !== '')
    return [];
  const indentation = 'action' in owner ? indentationAt(text, owner.start) || '  ' : '';
  const edit = insert(
    lineStart(text, owner.start),
    `${indentation}/* lexwright-ignore ${finding.code} */${newlineOf(text)}`,
  );
  return [{ title: `Silence ${finding.code} here`, confidence: 'possible', changes: NOTHING, edits: [edit] }];
}
