// Other languages share lex's suffixes. Such a file gets one note, in place of an error on every line.
import { severityOf, type Finding } from '../base/finding';
import { applyEdits, replace } from '../base/span';
import type { Spec } from '../model/spec';

/** For files with no `%%`. */
const SIGNS = new Map([
  [
    'LLVM IR',
    /^(?:; ModuleID|; RUN:|source_filename = |target (?:triple|datalayout) = |(?:define|declare) [^\n]*@[\w."$-]+\(|[@%!][\w."$-]+ = (?:type |distinct |!|(?:[\w()]+ )*(?:global|constant|alias) )|attributes #\d)/m,
  ],
  ['Lisp', /^\((?:def\w*|de|setq|in-package|require|provide|load|let|lambda)\s|^;;/m],
  ['a manual page', /^\.(?:TH|SH) /m],
]);

/** JFlex and ML-Lex have `%%` too, and keep their directives where lex has its rules. One sign alone could be a rule. */
const RELATIVES = new Map([
  [
    'a JFlex spec',
    /^%(?:(?:class|type|function|implements|extends|x?state) [\w., ]+|unicode|cup|public|final|line|column|char|int|debug|standalone|byaccj|ignorecase|caseless|(?:eof|eofval|init)[{}])[ \t]*$|^[ \t]*<YYINITIAL>|^(?:import (?:static )?\w+\.[\w.*]+|package [a-z][\w.]*);/gm,
  ],
  ['an ML-Lex spec', /^%(?:header|structure|arg)\b|^fun eof\b|^type lexresult\b/gm],
]);

/** No rule of lex can be this line, since a lone name is no action. */
const JFLEX_CLASS = /^%class \w+[ \t]*$/m;

function languageOf(head: string, hasSeparator: boolean): string | undefined {
  const [signs, least] = hasSeparator ? [RELATIVES, 2] : [SIGNS, 1];
  const language = [...signs].find(([, sign]) => (head.match(sign)?.length ?? 0) >= least)?.[0];
  return language ?? (hasSeparator && JFLEX_CLASS.test(head) ? 'a JFlex spec' : undefined);
}

export function whatElseItIs(spec: Spec): Finding | undefined {
  const { text, tree, lines } = spec;
  const head = text.slice(0, 65536);
  const firstLine = lines.spanOf(1);
  const span = { start: firstLine.start, end: Math.min(firstLine.end, firstLine.start + 80) };
  const controls = head.length - head.replace(/[^\P{Cc}\t-\r]/gu, '').length;
  if (
    controls > 0 &&
    (controls > head.length / 50 || (head.includes('\0') && tree.separators.length === 0)) &&
    spec.findings.some((finding) => severityOf(finding) === 'error')
  ) {
    return {
      code: 'not-lex',
      severity: 'error',
      span: { start: span.start, end: span.start },
      message: 'This is a binary file, not a lex spec.',
    };
  }
  const blocks = tree.code.filter(({ form }) => form !== 'lines').map((node) => replace(node, ''));
  const language = languageOf(applyEdits(head, blocks), tree.separators.length > 0);
  return language === undefined
    ? undefined
    : { code: 'not-lex', span, message: `This looks like ${language}, not a lex spec, so it is not checked.` };
}
