// What a piece of C or C++ declares, and where. The parser of declarations gives the types; this adds the places and
// the scopes, and steps over whatever cannot be read, since an editor's text is often half typed.
import { lazy } from '../base/collections';
import { span, type Span } from '../base/span';
import { C_KEYWORDS, closingIndex, textAt, type CToken } from '../syntax/c-tokens';
import { withoutDirectives } from './branches';
import {
  parseDeclarator,
  parseSpecifiers,
  qualifiedNameLength,
  skipStatement,
  startsDeclaration,
} from './declarations';
import { Reader } from './reader';
import type { Declaration, TypeNode } from './tree';

/** A header, or, without a path, the spec. */
export interface Origin {
  path?: string;
  text: string;
}

export interface Declared {
  kind: 'function' | 'variable' | 'macro' | 'type' | 'tag' | 'constant' | 'namespace';
  name: CToken;
  origin: Origin;
  /** With its body. */
  whole: Span;
  /** False for a prototype, `extern`, and `struct s;`. */
  isDefinition: boolean;
  /** Where a function's body starts. */
  bodyStart?: number;
  /** The type without its pointers, arrays and parameters. */
  base?: TypeNode;
  /** The tag of the struct or class that it is a member of. A struct without one is given a tag that starts with `#`. */
  owner?: string;
  /** For a local, where it goes out of scope. */
  scope?: Scope;
  /** The parameters and locals of a function or macro. */
  locals?: () => Declared[];
}

interface Scope {
  end: number;
}

type Context = Pick<Declared, 'owner' | 'scope'>;

const MOST_OLD_STYLE_TOKENS = 300;
const MAX_DEPTH = 20;
const NO_DECLARATION = /^(?:do|if|while|for|switch|try|catch|break|continue|default|operator|friend|ECHO)$/;

let untaggedCount = 0;

/** The macros, and all that is declared outside functions. */
export function declaredInFile(tokens: readonly CToken[], origin: Origin): Declared[] {
  return [...macrosIn(tokens, origin), ...new Walker(withoutDirectives(tokens), origin).file({})];
}

/** The locals of some statements. Those outside all braces last until `end`. */
export function declaredInBlock(tokens: readonly CToken[], origin: Origin, end: number): Declared[] {
  return new Walker(withoutDirectives(tokens), origin).block({ end });
}

/** The parameters in the first parentheses of a function's head. */
export function parametersIn(head: readonly CToken[], origin: Origin, end: number): Declared[] {
  const open = head.findIndex(({ text }) => text === '(');
  return open < 0 ? [] : new Walker(head.slice(open + 1, closingIndex(head, open)), origin).parameters({ end });
}

export function macrosIn(tokens: readonly CToken[], origin: Origin): Declared[] {
  return tokens.flatMap(({ parts, start }): Declared[] => {
    if (!parts || textAt(parts, 0) !== 'define' || parts.at(1)?.kind !== 'name') return [];
    const [name, { end }] = [parts[1], parts[parts.length - 1]];
    const common = { origin, whole: span(start, end), isDefinition: true };
    const locals = lazy((): Declared[] => {
      const close = textAt(parts, 2) === '(' && parts[2].start === name.end ? closingIndex(parts, 2) : 1;
      const parameters = parts.slice(2, close).filter(({ kind }) => kind === 'name');
      return [
        ...parameters.map((each): Declared => ({ ...common, kind: 'variable', name: each, scope: { end } })),
        ...declaredInBlock(parts.slice(close + 1), origin, end),
      ];
    });
    return [{ ...common, kind: 'macro', name, locals }];
  });
}

class Walker {
  private readonly reader: Reader;
  private readonly found: Declared[] = [];

  constructor(
    private readonly tokens: readonly CToken[],
    private readonly origin: Origin,
    private readonly depth: number = 0,
  ) {
    this.reader = new Reader(depth > MAX_DEPTH ? [] : tokens, new Set());
  }

  /** Also the inside of a struct or class. */
  file(context: Context): Declared[] {
    const { reader } = this;
    while (!reader.isAtEnd) {
      if (this.stepsOverWrapping() || this.alias(context) || this.declaration(context)) continue;
      // Macros of other files stand before declarations, as in `EXPORT Node *make(void)`.
      if (!reader.isName() || /^(?:using|friend)$/.test(reader.peek())) skipStatement(reader);
      else if (reader.isName(1)) reader.at++;
      else if (reader.peek(1) === '(') reader.at = closingIndex(this.tokens, reader.at + 1) + 1;
      else skipStatement(reader);
    }
    return this.found;
  }

  block(outermost: Scope): Declared[] {
    const { reader } = this;
    const scopes = [outermost];
    let isAtStart = true;
    while (!reader.isAtEnd) {
      const context = { scope: scopes[scopes.length - 1] };
      if (isAtStart && (this.stepsOverLabel() || this.alias(context) || this.local(context))) continue;
      const { text, end } = reader.take();
      isAtStart = text === ';' || text === '{' || text === '}';
      if (text === '{') scopes.push({ end: outermost.end });
      else if (text === '}' && scopes.length > 1) (scopes.pop() as Scope).end = end;
      else if (text === '(' && /^(?:for|if|while|switch|catch)$/.test(reader.peek(-2))) this.inHead();
    }
    return this.found;
  }

  parameters(scope: Scope): Declared[] {
    const { reader } = this;
    while (!reader.isAtEnd) {
      const first = this.tokens[reader.at];
      const base = reader.attempt(() => parseSpecifiers(reader))?.base;
      const name = base && this.declarator(base)?.name;
      this.skipTo(/^[,;]$/);
      if (name) this.add('variable', name, this.since(first), { scope, base });
      reader.at++;
    }
    return this.found;
  }

  private inner(from: number, to: number): Walker {
    return new Walker(this.tokens.slice(from, to), this.origin, this.depth + 1);
  }

  private since(first: CToken): Span {
    return span(first.start, this.tokens[Math.min(this.reader.at, this.tokens.length) - 1].end);
  }

  private add(kind: Declared['kind'], name: CToken, whole: Span, more: Partial<Declared>): void {
    this.found.push({ kind, name, whole, origin: this.origin, isDefinition: true, ...more });
  }

  /** Stops at the first such token outside brackets. */
  private skipTo(stop: RegExp): void {
    const { reader } = this;
    while (!reader.isAtEnd && !stop.test(reader.peek()))
      if (/^[{([]$/.test(reader.peek())) reader.skipBrackets();
      else reader.at++;
  }

  /** What a namespace or `extern "C"` holds counts as the file's own. */
  private stepsOverWrapping(): boolean {
    const { reader } = this;
    const word = reader.peek();
    if (word === '}' || word === ';') reader.at++;
    else if (word === 'extern' && reader.peek(1).startsWith('"')) reader.at += reader.peek(2) === '{' ? 3 : 2;
    else if (/^(?:public|private|protected)$/.test(word) && reader.peek(1) === ':') reader.at += 2;
    else if (word === 'namespace' && /^(?:\{|::)$/.test(reader.peek(reader.isName(1) ? 2 : 1))) {
      for (reader.at++; !reader.isAtEnd && !reader.accept('{'); reader.at++)
        if (reader.isName()) this.add('namespace', this.tokens[reader.at], this.tokens[reader.at], {});
    } else if (word === 'template' && reader.peek(1) === '<') {
      let depth = 0;
      reader.at++;
      do depth += { '<': 1, '>': -1 }[reader.take().text] ?? 0;
      while (depth > 0 && !reader.isAtEnd);
    } else return false;
    return true;
  }

  private stepsOverLabel(): boolean {
    const { reader } = this;
    if (reader.peek() !== 'case' && !(reader.isName() && reader.peek(1) === ':')) return false;
    this.skipTo(/^[:;]$/);
    reader.at++;
    return true;
  }

  private alias(context: Context): boolean {
    const { reader } = this;
    if (reader.peek() !== 'using' || reader.peek(2) !== '=') return false;
    const [first, name] = this.tokens.slice(reader.at, reader.at + 2);
    reader.at += 3;
    const base = reader.attempt(() => parseSpecifiers(reader))?.base;
    skipStatement(reader);
    this.add('type', name, this.since(first), { ...context, base });
    return true;
  }

  private local(context: Context): boolean {
    return startsDeclaration(this.reader) && this.declaration(context);
  }

  /** As in `for (int i = 0; …)`. The reader is just after the parenthesis, and stays there. */
  private inHead(): void {
    const { reader, tokens } = this;
    const from = reader.at;
    if (!startsDeclaration(reader) && reader.peek(-2) !== 'for') return;
    const close = closingIndex(tokens, from - 1);
    reader.at = close + 1;
    skipStatement(reader);
    const scope = { end: this.since(tokens[from - 1]).end };
    reader.at = from;
    const head = this.inner(from, close);
    const isRange = head.tokens.some(({ text }) => text === ':') && !head.tokens.some(({ text }) => text === ';');
    if (isRange) head.parameters(scope);
    else head.local({ scope });
    this.found.push(...(isRange ? head.found.slice(0, 1) : head.found));
  }

  /** If there is none, nothing has been read. */
  private declaration(context: Context): boolean {
    const { reader } = this;
    const [from, count] = [reader.at, this.found.length];
    const specifiers = NO_DECLARATION.test(reader.peek()) ? undefined : reader.attempt(() => parseSpecifiers(reader));
    if (!specifiers) return false;
    const hasType = reader.at > from;
    const isTagged = this.tagged(from, specifiers.base, context);
    let isRead = isTagged;
    while (this.declare(this.tokens[from], specifiers, context, hasType)) {
      isRead = true;
      if (reader.peek(-1) !== ',') return true;
    }
    if (isRead) reader.accept(';');
    else [reader.at, this.found.length] = [from, count];
    return isRead;
  }

  /** The tag, members and constants among the specifiers that were just read. */
  private tagged(from: number, base: TypeNode, context: Context): boolean {
    if (base.kind !== 'record' && base.kind !== 'enum') return false;
    const { reader, tokens } = this;
    const specifiers = tokens.slice(from, reader.at);
    const brace = specifiers.findIndex(({ text }) => text === '{');
    if (brace < 0 && reader.peek() !== ';') return false;
    const name = specifiers.find(({ text }) => text === base.tag);
    if (name) this.add('tag', name, this.since(tokens[from]), { scope: context.scope, base, isDefinition: brace >= 0 });
    if (brace < 0) return true;
    const body = this.inner(from + brace + 1, closingIndex(tokens, from + brace));
    let inside: Declared[];
    if (base.kind === 'enum') {
      const isScoped = specifiers.slice(0, brace).some(({ text }) => text === 'class' || text === 'struct');
      inside = body.constants(isScoped ? { owner: base.tag } : context);
    } else {
      // The members of a union without any name belong to the struct around it.
      base.tag ??= (reader.peek() === ';' ? context.owner : undefined) ?? `#${++untaggedCount}`;
      inside = body.file({ owner: base.tag, scope: context.scope });
    }
    for (const each of inside) this.found.push(each);
    return true;
  }

  private constants(context: Context): Declared[] {
    for (const { reader } = this; !reader.isAtEnd; reader.at++) {
      const name = this.tokens[reader.at];
      this.skipTo(/^,$/);
      if (name.kind === 'name') this.add('constant', name, this.since(name), context);
    }
    return this.found;
  }

  /** `open` is the index of the parenthesis before a function's parameters. */
  private declarator(base: TypeNode): { name: CToken; qualifier?: string; open?: number } | undefined {
    const { reader, tokens } = this;
    const from = reader.at;
    const parsed = reader.attempt(() => parseDeclarator(reader, base));
    let at = from;
    if (parsed) {
      while (at < reader.at && (textAt(tokens, at) !== parsed.name || textAt(tokens, at + 1) === '::')) at++;
      if (at >= reader.at) return undefined;
    } else {
      // The brackets hold more than the parser knows, such as the arguments of a constructor.
      while (/^(?:[*&]|const)$/.test(reader.peek())) reader.at++;
      const length = qualifiedNameLength(reader, false);
      if (length === 0) return undefined;
      at = (reader.at += length) - 1;
      while (/^[([]$/.test(reader.peek())) reader.skipBrackets();
    }
    if (C_KEYWORDS.has(tokens[at].text) || tokens[at].text === 'operator') return undefined;
    return {
      name: tokens[at],
      qualifier: textAt(tokens, at - 1) === '::' ? textAt(tokens, at - 2) : undefined,
      open: textAt(tokens, at + 1) === '(' ? at + 1 : undefined,
    };
  }

  /** One declarator, with the comma, semicolon or body after it. */
  private declare(
    first: CToken,
    { storage, base }: Pick<Declaration, 'storage' | 'base'>,
    context: Context,
    hasType: boolean,
  ): boolean {
    const { reader, tokens, origin } = this;
    const declarator = this.declarator(base);
    if (!declarator) return false;
    const { name, open, qualifier } = declarator;
    const common = { ...context, base, owner: qualifier ?? context.owner };
    const afterHead = reader.at;
    const body = open === undefined || context.scope ? undefined : this.bodyAfter(open);
    if (open !== undefined && body !== undefined) {
      reader.at = closingIndex(tokens, body) + 1;
      const [whole, to] = [this.since(first), reader.at];
      const locals = lazy(() => [
        ...parametersIn(tokens.slice(open, afterHead), origin, whole.end),
        ...(textAt(tokens, body - 1) === ';' ? this.inner(afterHead, body).block(whole) : []),
        ...this.inner(body, to).block(whole),
      ]);
      this.add('function', name, whole, { ...common, locals, bodyStart: tokens[body].start });
      return true;
    }
    this.skipAnnotations();
    if (!hasType || !/^[=,;:{]?$/.test(reader.peek())) return false;
    this.skipTo(/^[,;}]$/);
    const whole = this.since(first);
    if (reader.peek() !== '}') reader.at++;
    const isPrototype = open !== undefined && !this.takesArguments(open, base, context);
    this.add(storage === 'typedef' ? 'type' : isPrototype ? 'function' : 'variable', name, whole, {
      ...common,
      isDefinition: storage === 'typedef' || (storage !== 'extern' && !isPrototype),
      ...(isPrototype && { locals: lazy(() => parametersIn(tokens.slice(open, afterHead), origin, whole.end)) }),
    });
    return true;
  }

  /** Whether the parentheses are those of `std::string name(yytext)`. */
  private takesArguments(open: number, base: TypeNode, { scope }: Context): boolean {
    const [first, second] = [textAt(this.tokens, open + 1), textAt(this.tokens, open + 2)];
    if (/^["'\d]/.test(first)) return true;
    const isClass = base.kind === 'named' && !base.words.every((word) => C_KEYWORDS.has(word));
    return scope !== undefined && isClass && first !== ')' && !C_KEYWORDS.has(first) && !/^\w/.test(second);
  }

  /** Such as `override`, or a macro like UNUSED. */
  private skipAnnotations(): void {
    const { reader } = this;
    while (/^(?:[A-Z_][A-Z_\d]+|__\w+|const|override|final|noexcept|throw)$/.test(reader.peek())) {
      reader.at++;
      if (reader.peek() === '(') reader.skipBrackets();
    }
  }

  /** The index of the brace that opens the function's body, if it has one. */
  private bodyAfter(open: number): number | undefined {
    const { reader, tokens } = this;
    const from = reader.at;
    const names = tokens.slice(open + 1, closingIndex(tokens, open)).map(({ text }) => text);
    this.skipAnnotations();
    // A constructor's initializers, or a result that trails.
    if (reader.peek() === ':' || reader.peek() === '->')
      do {
        if (reader.peek() === '{') reader.skipBrackets();
        this.skipTo(/^[{;]$/);
      } while (reader.peek() === '{' && /^[,{]$/.test(textAt(tokens, closingIndex(tokens, reader.at) + 1)));
    const next = reader.at;
    reader.at = from;
    if (textAt(tokens, next) === '{') return next;
    // In the old style, the declarations of the parameters come first.
    if (!reader.isName() || !names.every((text, index) => (index % 2 === 1) === (text === ','))) return undefined;
    const ahead = tokens.slice(from, from + MOST_OLD_STYLE_TOKENS).map(({ text }) => text);
    const brace = ahead.indexOf('{');
    const declaresOne = ahead.slice(0, ahead.indexOf(';')).some((text) => text !== ',' && names.includes(text));
    return brace > 0 && ahead[brace - 1] === ';' && declaresOne ? from + brace : undefined;
  }
}
