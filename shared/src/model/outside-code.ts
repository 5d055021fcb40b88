// What the C outside a spec may declare. The checks against the grammar stay silent where it could prove them wrong.
import { closingIndex, textAt, tokenizeC, type CToken } from '../syntax/c-tokens';
import { readGrammar, type Grammar, type GrammarCode } from './grammar';
import { fileHas, perFile, tokensOfFile } from './neighbours';
import type { Spec } from './spec';
import { fileName } from './token-uses';

export interface CodeFacts {
  names: Set<string>;
  /** The macros and functions that have a body here. */
  defined: Set<string>;
  /** The bodies of the macros. */
  macros: Map<string, readonly CToken[]>;
  /** The words on either side of a `##`. */
  pasted: Set<string>;
  /** With their quotes or angle brackets. */
  includes: string[];
}

function factsOf(tokens: readonly CToken[]): CodeFacts {
  const facts: CodeFacts = { names: new Set(), defined: new Set(), macros: new Map(), pasted: new Set(), includes: [] };
  tokens.forEach(({ kind, text, parts = [] }, index) => {
    if (kind === 'name') facts.names.add(text);
    // A definition in the old style declares its parameters before the brace.
    if (kind === 'name' && text.endsWith('lex') && textAt(tokens, index + 1) === '(')
      if (/^[{A-Za-z]/.test(textAt(tokens, closingIndex(tokens, index + 1) + 1))) facts.defined.add(text);
    if (textAt(parts, 0) === 'include')
      facts.includes.push(
        parts
          .slice(1)
          .map((part) => part.text)
          .join(''),
      );
    if (textAt(parts, 0) !== 'define') return;
    facts.defined.add(textAt(parts, 1));
    facts.macros.set(textAt(parts, 1), [...(facts.macros.get(textAt(parts, 1)) ?? []), ...parts.slice(2)]);
    parts.forEach((part, at) => {
      if (part.kind === 'name') facts.names.add(part.text);
      if (part.text === '##') facts.pasted.add(textAt(parts, at - 1)).add(textAt(parts, at + 1));
    });
  });
  return facts;
}

const factsOfHeader = perFile((file) => factsOf(tokensOfFile(file)));

const factsOfGrammar = perFile((file) => {
  const of = (code: readonly GrammarCode[]): CodeFacts =>
    factsOf(code.flatMap(({ span }) => tokenizeC(file.text, span)));
  const { code } = readGrammar(file);
  return { all: of(code), exported: of(code.filter(({ kind }) => kind === 'requires' || kind === 'provides')) };
});

/** Of the headers whose text has this in it. Most have not, and so are never taken apart. */
export function headerFacts(spec: Spec, text: string = ''): CodeFacts[] {
  return spec.neighbours.headers.filter((file) => fileHas(file, text)).map(factsOfHeader);
}

/** The same, with the grammar's code. */
export function outsideFacts(spec: Spec, { file }: Grammar, text: string): CodeFacts[] {
  return [...headerFacts(spec, text), ...(fileHas(file, text) ? [factsOfGrammar(file).all] : [])];
}

/** Whether the spec, a header or the grammar defines a macro of this name, or a function such as yylex. */
export function isDefinedAnywhere(spec: Spec, grammar: Grammar, name: string): boolean {
  return spec.code().routines.has(name) || outsideFacts(spec, grammar, name).some(({ defined }) => defined.has(name));
}

export function isNamedOutside(spec: Spec, grammar: Grammar, name: string): boolean {
  return outsideFacts(spec, grammar, name).some(({ names }) => names.has(name));
}

export const PARSER_HEADER = /[._]tab\.h+"$/;

/** Headers that know nothing of a project's tokens. */
const NEUTRAL =
  /^(?:<\w+>|.(?:std\w+|strings?|w?ctype|wchar|math|errno|assert|limits|float|locale|signal|setjmp|inttypes|time|unistd|fcntl|malloc|memory|alloca|conio|io|err|getopt|libgen|dirent|glob|syslog|netdb|pwd|grp|FlexLexer|config|(?:sys|arpa|netinet)\/\w+)\.h.)$/;

function unread(spec: Spec, includes: readonly string[]): string[] {
  const { headers, grammarHeader = '' } = spec.neighbours;
  const read = new Set([grammarHeader, ...headers.map(({ path }) => path)].map(fileName));
  return includes.filter((include) => !NEUTRAL.test(include) && !read.has(fileName(include.slice(1, -1))));
}

/** Whether the spec includes a header of the project that we have not read. */
export function includesUnreadHeader(spec: Spec, except: RegExp = /^$/): boolean {
  const includes = [...spec.code().includes, ...spec.neighbours.missing.map((name) => `"${name}"`)];
  return unread(spec, includes).some((include) => !except.test(include));
}

/** Whether the scanner is compiled with a header of the project that we have not read. */
export function hasUnreadHeaders(spec: Spec, grammar: Grammar): boolean {
  if (includesUnreadHeader(spec)) return true;
  const { all, exported } = factsOfGrammar(grammar.file);
  // With no header between them, the grammar may include the scanner, which then sees all that the grammar does.
  const inherited = (spec.neighbours.grammarHeader === undefined ? all : exported).includes;
  const includes = [
    ...headerFacts(spec).flatMap((facts) => facts.includes),
    ...inherited.filter((include) => !isScannerFile(include)),
  ];
  return unread(spec, includes).length > 0;
}

/** Whether the parser is compiled with a header that we have not read, other than the scanner's own. */
export function parserHasUnreadHeaders(spec: Spec, grammar: Grammar): boolean {
  return unread(spec, factsOfGrammar(grammar.file).all.includes).some((include) => !isScannerFile(include));
}

function isScannerFile(include: string): boolean {
  return /(?:\blex\.\w+|\.yy|lex|lexer|scan|scanner)\.[ch]\w*"$/.test(include);
}
