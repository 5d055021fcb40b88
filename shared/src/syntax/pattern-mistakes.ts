// Works out what the author meant where a pattern stops making sense, and says so.
import { FAULTY_PATTERN } from '../base/changes';
import { fix } from '../base/finding';
import { atLineEnd, lineEnd, matchAt, skipBlanks } from '../base/lines';
import { insert, replace, span } from '../base/span';
import { fail, PatternFault } from './pattern-fault';
import { END, NAME, type PatternReader } from './pattern-reader';

const SPACED_REFERENCE = new RegExp(`\\{[ \\t]*(${NAME})[ \\t]*\\}`, 'y');
/** The units of a pattern, for reading one that does not parse. The bounds keep a line of open brackets linear. */
export const PATTERN_PIECE =
  /\\.|"(?:\\.|[^"\\\n]){0,200}"|\[\^?\]?(?:\\.|\[:\w+:\]|[^\]\\\n]){0,200}\]|\{[ \t]*([\w-]+)[ \t]*\}|[^ \t\r\n]/y;

export function escapeFix(reader: PatternReader): ReturnType<typeof fix> {
  return fix('likely', `Escape the ${reader.text[reader.at]}`, FAULTY_PATTERN, insert(reader.at, '\\'));
}

export function failSlash(reader: PatternReader, reason: string): never {
  fail(reader.here(), `${reason} To match a slash, write \\/.`, escapeFix(reader));
}

export function rejectBlankInDefinition(reader: PatternReader): void {
  if (reader.at >= reader.limit || (reader.context.role === 'rule' && reader.suspended.length === 0)) return;
  const { text, at } = reader;
  const blanks = span(at, skipBlanks(text, at));
  if (matchAt(text, blanks.end, /\/[*/]/y)) {
    const message =
      'A definition runs to the end of its line, so this comment is part of the pattern. Put it on a line of its own.';
    throw new PatternFault({ code: 'misplaced-comment', span: span(blanks.end, reader.limit), message });
  }
  failBlank(reader, 'A pattern cannot hold a bare blank.');
}

export function failBlank(reader: PatternReader, reason: string): never {
  const blanks = span(reader.at, Math.max(skipBlanks(reader.text, reader.at), reader.at + 1));
  const edits = [];
  let open = reader.depth;
  for (
    let at = reader.at;
    at < reader.limit && !atLineEnd(reader.text, at) && (open > 0 || reader.context.role !== 'rule');
  ) {
    const piece = matchAt(reader.text, at, PATTERN_PIECE)?.[0];
    if (!piece) edits.push(replace(span(at, at + 1), ''));
    open += piece === '(' ? 1 : piece === ')' ? -1 : 0;
    at += piece?.length ?? 1;
  }
  fail(
    blanks,
    `${reason} Remove it, or write " " to match a space.`,
    open === 0 ? fix('likely', 'Remove the blanks', FAULTY_PATTERN, ...edits) : undefined,
  );
}

export function failEmpty(reader: PatternReader): never {
  const next = reader.peek();
  const before = reader.text.slice(reader.operator.start, reader.operator.end);
  const slashes = next === '/' ? matchAt(reader.text, reader.at, /\/[/*=]?/y)?.[0] : undefined;
  if (slashes !== undefined) {
    fail(
      reader.here(),
      `/ starts trailing context, and needs a pattern before it. To match it, write "${slashes}".`,
      fix('likely', `Change to "${slashes}"`, FAULTY_PATTERN, replace(reader.here(slashes.length), `"${slashes}"`)),
    );
  }
  if (next === '$')
    fail(
      reader.here(),
      '$ means "at the end of a line", and needs a pattern before it. To match a dollar sign, write \\$.',
      escapeFix(reader),
    );
  if (next === '|')
    fail(
      reader.here(),
      'This | has nothing on its left. To make something optional, use ?; to match a bar, write \\|.',
      escapeFix(reader),
    );
  if (next === ')' && before === '')
    fail(reader.here(), 'This ) has no ( before it. To match a parenthesis, write \\).', escapeFix(reader));
  if (next === END && before !== '') rejectBlankInDefinition(reader);
  if (next === END && closesLaterOnLine(reader))
    failBlank(reader, 'A blank ends the pattern, but a ( is still open here.');
  const escape = fix('likely', `Escape the ${before}`, FAULTY_PATTERN, insert(reader.operator.start, '\\'));
  if (before === '|')
    fail(
      reader.operator,
      'This | has nothing on its right. To make something optional, use ?; to match a bar, write \\|.',
      escape,
    );
  if (before === '/')
    fail(
      reader.operator,
      '/ starts trailing context, and needs a pattern after it. To match a slash, write \\/.',
      escape,
    );
  if (before === '^')
    fail(
      reader.operator,
      '^ means "at the start of a line", and needs a pattern after it. To match a caret, write \\^.',
      escape,
    );
  if (next === ')')
    fail(span(reader.operator.start, reader.at + 1), 'These parentheses hold nothing. To match them, write "()".');
  if (before.startsWith('('))
    fail(reader.operator, 'This ( is never closed. To match a parenthesis, write \\(.', escape);
  fail(reader.operator, 'A pattern is missing here.');
}

/** Whether the open group is closed after the blank that ended the pattern. */
export function closesLaterOnLine(reader: PatternReader): boolean {
  const rest = reader.text.slice(reader.at, lineEnd(reader.text, reader.at)).replace(/\\.|"(?:\\.|[^"\\])*"/g, '');
  return reader.depth > 0 && rest.split(')').length - rest.split('(').length >= reader.depth;
}

/** For a `{` that starts no reference. */
export function failBrace(reader: PatternReader): never {
  const { text, at } = reader;
  const spaced = matchAt(text, at, SPACED_REFERENCE);
  if (spaced) {
    const where = reader.here(spaced[0].length);
    fail(
      where,
      `A definition's name must touch its braces: {${spaced[1]}}.`,
      fix('safe', 'Remove the blanks', FAULTY_PATTERN, replace(where, `{${spaced[1]}}`)),
    );
  }
  if (reader.atCount()) fail(reader.here(), 'A count repeats what comes before it, and nothing does.');
  if (matchAt(text, at, /\{[-+]\}/y))
    fail(reader.here(3), `${text.slice(at, at + 3)} needs a class in [ ] on each side.`);
  if (matchAt(text, at, /\{,\d+\}/y))
    fail(
      reader.here(2),
      'A count needs its lower bound: {0,n}.',
      fix('safe', 'Add the lower bound', FAULTY_PATTERN, insert(at + 1, '0')),
    );
  const unclosed = matchAt(text, at, /\{[A-Za-z_]\w*(?![\w(;]| *[(=]| +\w+;)/y)?.[0];
  if (unclosed && unclosed !== '{return')
    fail(
      reader.here(unclosed.length),
      `${unclosed} has no closing }.`,
      fix('likely', 'Close the reference', FAULTY_PATTERN, insert(at + unclosed.length, '}')),
    );
  if (
    reader.context.role === 'rule' &&
    at > reader.within.start &&
    reader.depth === 0 &&
    matchAt(text, at, /\{[ \t]*(?:[^{}\n]*[;(]|\}|$)/my) &&
    !matchAt(text, at, /\{[ \t]+\{/y)
  ) {
    fail(
      reader.here(),
      'An action needs a blank before it. Without one, this { is part of the pattern.',
      fix('likely', 'Add a blank', FAULTY_PATTERN, insert(at, ' ')),
    );
  }
  fail(
    reader.here(),
    "{ starts a definition's name or a count, and neither follows. To match a brace, write \\{.",
    escapeFix(reader),
  );
}
