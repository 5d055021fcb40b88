// Which of clangd's diagnostics are about the spec, and where they stand in it.
import { basename } from 'node:path';
import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver/node';
import { span, type Span } from '../../../../shared/src/service';
import type { Abilities } from '../abilities';
import type { Snapshot } from '../snapshot';
import { isInside, pathOf } from '../uris';
import type { Places } from './places';

const MAX_FINDINGS = 100;
/** With one of these, what is read as C is not what the author meant as C. */
const BROKEN_STRUCTURE =
  /^(?:unclosed-.*|stray-code|missing-separator|misplaced-comment|indented-rule|detached-action)$/;

export interface CFinding {
  span: Span;
  severity?: DiagnosticSeverity;
  code?: string | number;
  message: string;
  related: { span: Span; message: string }[];
}

function messageOf({ message }: Diagnostic): string {
  return (typeof message === 'string' ? message : message.value)
    .replace(/ \(fix(?:es)? available\)$/, '')
    .replace(/; did you mean 'yylw_\w*'\?/i, '');
}

/** clangd has the view under `path`, and the view's headers in `folder`. `log` is told of an error that hides the rest. */
export function findingsIn(
  diagnostics: readonly Diagnostic[],
  places: Places,
  { path, folder }: { path: string; folder: string },
  log: (message: string) => void,
): CFinding[] {
  const inOrder = diagnostics
    .filter(({ code }) => !String(code).startsWith('drv_'))
    .sort(({ range: { start: a } }, { range: { start: b } }) => a.line - b.line || a.character - b.character);
  // If our stand-in for a header does not compile, the real one is what is missing.
  const standInOf = (diagnostic: Diagnostic): string | undefined => {
    const origin = diagnostic.relatedInformation?.find(({ message }) => /^error occurred here/i.test(message));
    const file = origin && pathOf(origin.location.uri);
    return file !== undefined && isInside(folder, file) ? basename(file) : undefined;
  };
  const missing = inOrder.find(({ code }) => code === 'pp_file_not_found') ?? inOrder.find(standInOf);
  const where = missing && places.spanOf(missing.range);
  if (missing && where)
    return [missingHeader(/'(.*?)' file not found/.exec(messageOf(missing))?.[1] ?? standInOf(missing), where)];

  const findings: CFinding[] = [];
  for (const diagnostic of missing ? [missing] : inOrder) {
    const { range, severity, code, relatedInformation = [] } = diagnostic;
    const [message, isError] = [messageOf(diagnostic), severity === DiagnosticSeverity.Error];
    const found =
      places.spanOf(range) ??
      places.hookAt(range.start) ??
      (isError && /^expected/i.test(message) ? places.endBefore(range.start) : undefined);
    if (found) {
      const related = relatedInformation.flatMap(({ location, message: note }) => {
        const other = pathOf(location.uri) === path ? places.spanOf(location.range) : undefined;
        return other ? { span: other, message: note } : [];
      });
      findings.push({ span: found, severity, code, message, related });
    } else if (isError) {
      // Whatever follows may be an echo of it.
      log(`The rest of the C of ${path} is not checked: ${message}`);
      break;
    }
  }
  return findings.slice(0, MAX_FINDINGS);
}

function missingHeader(name: string | undefined, where: Span): CFinding {
  return {
    span: where,
    severity: DiagnosticSeverity.Information,
    code: 'missing-header',
    message: `clangd cannot find ${name ?? 'a header'}, so the C is not checked. Build the project if it generates that file, or name its folder in compile_commands.json.`,
    related: [],
  };
}

/** Until clangd has read an edit, its findings away from the edit stay, so that they do not blink at each key. */
export function carriedOver(findings: readonly CFinding[], before: string, after: string): readonly CFinding[] {
  if (findings.length === 0 || before === after) return findings;
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const shift = after.length - before.length;
  const moved = <Item extends { span: Span }>(item: Item): Item[] => {
    const { start, end } = item.span;
    if (end < head) return [item];
    return start > before.length - tail ? [{ ...item, span: span(start + shift, end + shift) }] : [];
  };
  return findings.flatMap(moved).map((finding) => ({ ...finding, related: finding.related.flatMap(moved) }));
}

/** One mistake gets one diagnostic, and ours is the one that knows lex and has a fix. */
export function besideOwn(
  findings: readonly CFinding[],
  own: readonly Diagnostic[],
  snapshot: Snapshot,
  abilities: Abilities,
): Diagnostic[] {
  if (findings.length === 0 || own.some(({ code }) => BROKEN_STRUCTURE.test(String(code)))) return [];
  const textOf = ({ start, end }: Span): string => snapshot.source.text.slice(start, end);
  const faults = own.filter(
    ({ severity }) => severity === DiagnosticSeverity.Error || severity === DiagnosticSeverity.Warning,
  );
  const taken = faults.map(({ range }) => snapshot.spanOf(range));
  // A missing option is reported at one use of a name, and a compiler objects to each.
  const names = new Set(faults.flatMap(({ code }, index) => (code === 'missing-option' ? textOf(taken[index]) : [])));
  const isTaken = (where: Span): boolean =>
    names.has(textOf(where)) ||
    taken.some(({ start, end }) => start < Math.max(where.end, where.start + 1) && where.start < end);
  return findings
    .filter((finding) => !isTaken(finding.span))
    .map(({ span: where, related, ...rest }) => ({
      ...rest,
      source: 'clangd',
      range: snapshot.rangeOf(where),
      ...(abilities.relatedInformation &&
        related.length > 0 && {
          relatedInformation: related.map((other) => ({
            message: other.message,
            location: { uri: snapshot.uri, range: snapshot.rangeOf(other.span) },
          })),
        }),
    }));
}
