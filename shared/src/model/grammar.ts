// What a scanner needs to know of its yacc or bison grammar. All spans are in the grammar's text.
import { cached } from '../base/collections';
import { bareSpan, span, type Span } from '../base/span';
import { grammarWords, type GrammarWord } from '../syntax/grammar-words';
import { perFile, type SourceFile } from './neighbours';
import type { Spec } from './spec';
import { unionMembers, type UnionMember } from './union-members';

export interface GrammarToken {
  /** As the grammar spells it. A character literal has its quotes. */
  name: string;
  /** With `api.token.prefix`. C++'s `make_NAME` has no prefix. */
  cName: string;
  isCharacter: boolean;
  /** The tag, without its angle brackets. */
  type?: string;
  /** Only if the grammar gives one. */
  number?: number;
  /** With its quotes. */
  alias?: string;
  /** Its name in `%token`, or else where it first occurs. */
  span: Span;
  /** Whether a rule has it or its alias, other than after `%prec`. */
  isUsed: boolean;
  precedence?: PrecedenceLine;
}

export interface PrecedenceLine {
  associativity: 'left' | 'right' | 'nonassoc' | 'precedence';
  /** From 1. A higher level binds tighter. */
  level: number;
  /** As written: names, character literals and aliases. */
  symbols: string[];
  span: Span;
}

export interface GrammarCode {
  /** `prologue` is `%{ %}`, `code` is a plain `%code`, and `action` is any other code in braces. */
  kind: 'prologue' | 'top' | 'requires' | 'provides' | 'code' | 'action' | 'epilogue';
  /** Without the delimiters. */
  span: Span;
}

export interface Grammar {
  file: SourceFile;
  /** In the order in which they first occur, which is the order in which bison numbers them. */
  tokens: GrammarToken[];
  /** The named tokens, by their C names. */
  byCName: ReadonlyMap<string, GrammarToken>;
  precedence: PrecedenceLine[];
  /** `body` is the text between the braces, of all `%union`s together. */
  union?: { name?: string; members: UnionMember[]; body: string; span: Span };
  /** `api.value.type`. `isCode` tells the type `{variant}` from the keyword `variant`. */
  valueType?: { text: string; isCode: boolean; span: Span };
  /** Every `%define`, with its value unwrapped. */
  defines: ReadonlyMap<string, string>;
  tokenPrefix: string;
  /** What replaces `yy`. Only `api.prefix` also renames types such as YYSTYPE. */
  prefix?: { text: string; renamesTypes: boolean };
  isPure: boolean;
  /** By `%locations`, or by an `@1` in an action. */
  hasLocations: boolean;
  /** The declarations in `%lex-param` and `%param`. */
  lexParams: string[];
  isCpp: boolean;
  /** Whether yylex returns `make_NAME(…)`. */
  hasTokenConstructors: boolean;
  code: GrammarCode[];
  /** False if the rules are missing or a block is not closed, so that a part may not have been read. */
  isWhole: boolean;
}

export function grammarOf(spec: Spec): Grammar | undefined {
  return spec.neighbours.grammar && readGrammar(spec.neighbours.grammar);
}

/** A directive with the words that belong to it. */
interface Declaration {
  name: string;
  head: GrammarWord;
  operands: GrammarWord[];
}

const ASSOCIATIVITIES: Partial<Record<string, PrecedenceLine['associativity']>> = {
  left: 'left',
  right: 'right',
  nonassoc: 'nonassoc',
  binary: 'nonassoc',
  precedence: 'precedence',
};
/** These are parts of a rule. Any other directive among the rules starts a declaration. */
const IN_RULES = /^%(?:prec|empty|dprec|merge|expect|expect-rr)$/;

export const readGrammar = perFile((file): Grammar => {
  const words = grammarWords(file.text);
  const { declarations, used } = sortWords(words);
  const all = (...names: string[]): Declaration[] => declarations.filter(({ name }) => names.includes(name));
  const valueOf = (name: string): string | undefined => all(name).map(({ operands }) => unwrap(operands.at(-1)))[0];
  const defines = new Map(all('define').map(({ operands }) => [unwrap(operands.at(0)), unwrap(operands.at(1))]));
  const isDefined = (name: string): boolean => (defines.get(name) ?? 'false') !== 'false';
  const tokenPrefix = defines.get('api.token.prefix') ?? '';
  const { tokens, precedence } = readTokens(declarations, used, tokenPrefix);
  const valueType = all('define')
    .find(({ operands }) => operands.at(0)?.text === 'api.value.type')
    ?.operands.at(1);
  const prefix = valueOf('name-prefix') ?? defines.get('api.prefix');
  return {
    file,
    tokens,
    byCName: new Map(tokens.filter(({ isCharacter }) => !isCharacter).map((token) => [token.cName, token])),
    precedence,
    union: readUnion(file.text, all('union')),
    valueType: valueType && { text: unwrap(valueType), isCode: valueType.kind === 'code', span: bareSpan(valueType) },
    defines,
    tokenPrefix,
    prefix: prefix === undefined ? undefined : { text: prefix, renamesTypes: defines.has('api.prefix') },
    isPure: all('pure-parser').length > 0 || isDefined('api.pure'),
    hasLocations:
      all('locations').length > 0 ||
      isDefined('locations') ||
      words.some(({ kind, text }) => kind === 'code' && usesLocations(text)),
    lexParams: all('lex-param', 'param').flatMap(({ operands }) =>
      operands.filter(({ kind }) => kind === 'code').map(unwrap),
    ),
    isCpp: /\.cc$/.test(valueOf('skeleton') ?? '') || valueOf('language')?.toLowerCase() === 'c++',
    hasTokenConstructors: isDefined('api.token.constructor'),
    code: readCode(words),
    isWhole:
      words.some(({ kind }) => kind === 'separator') &&
      !words.some(({ kind, end }) => (kind === 'code' || kind === 'prologue') && end === file.text.length),
  };
});

function usesLocations(code: string): boolean {
  return code.includes('@') && /@[$\w[]/.test(code.replace(/"(?:\\.|[^"\\\n])*"|\/\*[^]*?\*\/|\/\/.*/g, ''));
}

/** The inside of braces, quotes or angle brackets. */
function unwrap(word: GrammarWord | undefined): string {
  if (!word) return '';
  return /^(?:code|string|tag)$/.test(word.kind) ? word.text.slice(1, -1).trim() : word.text;
}

function inside({ start, end }: Span, width: number = 1): Span {
  return span(start + width, Math.max(start + width, end - width));
}

function isSymbol({ kind }: GrammarWord): boolean {
  return kind === 'name' || kind === 'character' || kind === 'string';
}

/** Parts the declarations from the symbols that the rules use. */
function sortWords(words: readonly GrammarWord[]): { declarations: Declaration[]; used: GrammarWord[] } {
  const declarations: Declaration[] = [];
  const used: GrammarWord[] = [];
  let open: Declaration | undefined;
  let isInRules = false;
  words.forEach((word, index) => {
    if (word.kind === 'separator') isInRules = true;
    if (word.kind === 'directive' && !(isInRules && IN_RULES.test(word.text)))
      declarations.push((open = { name: word.text.slice(1).replaceAll('_', '-'), head: word, operands: [] }));
    else if (word.kind === 'separator' || word.kind === 'prologue' || word.text === ';' || word.text === ':')
      open = undefined;
    else if (open) {
      // The `_(…)` around an alias marks it for translation.
      if (word.kind !== 'punctuation' && !(word.text === '_' && words.at(index + 1)?.text === '('))
        open.operands.push(word);
    } else if (isInRules && isSymbol(word) && words[index - 1].text !== '%prec') used.push(word);
  });
  return { declarations, used };
}

function readTokens(
  declarations: readonly Declaration[],
  used: readonly GrammarWord[],
  prefix: string,
): Pick<Grammar, 'tokens' | 'precedence'> {
  const byName = new Map<string, GrammarToken>();
  const byAlias = new Map<string, GrammarToken>();
  const precedence: PrecedenceLine[] = [];
  const declare = (word: GrammarWord): GrammarToken =>
    cached(byName, word.text, () => {
      const isCharacter = word.kind === 'character';
      const cName = isCharacter ? word.text : prefix + word.text;
      return { name: word.text, cName, isCharacter, span: bareSpan(word), isUsed: false };
    });
  const find = ({ text }: GrammarWord): GrammarToken | undefined => byName.get(text) ?? byAlias.get(text);

  for (const { name, head, operands } of declarations) {
    const associativity = ASSOCIATIVITIES[name];
    if (associativity) {
      const symbols = operands.filter(isSymbol).map(({ text }) => text);
      const whole = span(head.start, (operands.at(-1) ?? head).end);
      precedence.push({ associativity, level: precedence.length + 1, symbols, span: whole });
    } else if (name !== 'token' && name !== 'term') continue;
    let latest: GrammarToken | undefined;
    for (const word of operands) {
      if (word.kind === 'name' || word.kind === 'character') {
        latest = declare(word);
        if (!associativity) latest.span = bareSpan(word);
      } else if (latest && word.kind === 'number') latest.number = Number(word.text);
      else if (latest && word.kind === 'string' && !associativity) byAlias.set((latest.alias = word.text), latest);
    }
  }
  for (const word of used) {
    const token = word.kind === 'character' ? declare(word) : find(word);
    if (token) token.isUsed = true;
  }
  // Types and precedence may be given before the token or its alias is declared.
  for (const { name, operands } of declarations) {
    if (!ASSOCIATIVITIES[name] && !/^(?:token|term|type)$/.test(name)) continue;
    let type: string | undefined;
    for (const word of operands) {
      const token = find(word);
      if (word.kind === 'tag') type = unwrap(word);
      else if (token && type !== undefined) token.type = type;
    }
  }
  for (const line of precedence) {
    for (const symbol of line.symbols) {
      const token = byName.get(symbol) ?? byAlias.get(symbol);
      if (token) token.precedence = line;
    }
  }
  return { tokens: [...byName.values()], precedence };
}

function readUnion(text: string, unions: readonly Declaration[]): Grammar['union'] {
  const bodies = unions.flatMap(({ operands }) => operands.filter(({ kind }) => kind === 'code'));
  if (bodies.length === 0) return undefined;
  return {
    name: unions[0].operands.find(({ kind }) => kind === 'name')?.text,
    members: bodies.flatMap((body) => unionMembers(text, inside(body))),
    body: bodies.map((body) => body.text.slice(1, -1)).join('\n'),
    span: bareSpan(unions[0].head),
  };
}

function readCode(words: readonly GrammarWord[]): GrammarCode[] {
  return words.flatMap((word, index): GrammarCode[] => {
    if (word.kind === 'prologue') return [{ kind: 'prologue', span: inside(word, 2) }];
    if (word.kind === 'epilogue') return [{ kind: 'epilogue', span: bareSpan(word) }];
    if (word.kind !== 'code') return [];
    const [second, first] = [2, 1].map((back) => (index >= back ? words[index - back].text : ''));
    if (second === '%define' || /^%(?:union|(?:lex[-_]|parse[-_])?param)$/.test(first)) return [];
    const place = (['top', 'requires', 'provides'] as const).find((name) => second === '%code' && first === name);
    return [{ kind: first === '%code' ? 'code' : (place ?? 'action'), span: inside(word) }];
  });
}
