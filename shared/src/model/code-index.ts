// The C code of a spec: its tokens, the places where each name occurs, and its macros and functions.
import { cached, pushTo, reachable } from '../base/collections';
import { lastAtMost, textOf, type Span } from '../base/span';
import { closingIndex, textAt, tokenizeC, type CToken } from '../syntax/c-tokens';
import type { ActionNode, CodeNode, OptionNode, SpecTree } from '../syntax/tree';
import { findSpeltCalls, withClassicMacros, type SpeltCall } from './call-spellings';
import { MACRO_OPTIONS } from './option-table';

/** A run of C tokens: an action, a block of code, or a directive in one of them. */
interface Passage {
  owner: ActionNode | CodeNode;
  tokens: readonly CToken[];
  /** For a directive, its first word, which is not among the tokens. */
  directive?: string;
  /** The macro that this passage defines. */
  macro?: Routine;
}

export interface Mention {
  passage: Passage;
  index: number;
  token: CToken;
}

/** A macro or function that the spec itself defines. */
export interface Routine {
  kind: 'macro' | 'function';
  name: CToken;
  /** Missing for a macro without parentheses. */
  parameters?: string[];
  body: readonly CToken[];
}

export class CodeIndex {
  readonly routines = new Map<string, Routine[]>();
  /** The headers that the spec includes, with their quotes or angle brackets. */
  readonly includes: string[] = [];
  /** Calls such as `yybegin(S)`. Among the tokens and mentions, each is its classic macro. */
  readonly speltCalls: readonly SpeltCall[];
  private readonly classicMacros: ReadonlyMap<number, CToken>;
  private readonly passages = new Map<ActionNode | CodeNode, Passage>();
  private readonly mentionsByName = new Map<string, Mention[]>();
  private readonly functionsIn = new Map<Passage, Routine[]>();
  private readonly callers = new Map<string, Set<string>>();
  private readonly callingActions = new Map<string, Set<ActionNode>>();

  /** With `only`, it holds just the code that has that text in it, which is much quicker. */
  constructor(
    private readonly tree: SpecTree,
    only?: string,
  ) {
    this.speltCalls = findSpeltCalls(tree);
    this.classicMacros = new Map(this.speltCalls.map(({ token }) => [token.start, token]));
    const isWanted = ({ code }: ActionNode | CodeNode): boolean =>
      only === undefined || textOf(tree.text, code).includes(only);
    for (const option of tree.options) this.addOption(option);
    for (const node of tree.code) if (node.form !== 'comment' && isWanted(node)) this.findFunctions(this.add(node));
    for (const { action } of tree.rules) if (isWanted(action)) this.add(action);
  }

  tokensOf(owner: ActionNode | CodeNode | undefined): readonly CToken[] {
    return (owner && this.passages.get(owner)?.tokens) ?? [];
  }

  mentions(name: string): readonly Mention[] {
    return this.mentionsByName.get(name) ?? [];
  }

  names(): string[] {
    return [...this.mentionsByName.keys()];
  }

  functions(): Routine[] {
    return [...this.routines.values()].flat().filter(({ kind }) => kind === 'function');
  }

  uses(name: string): boolean {
    return this.mentionsByName.has(name);
  }

  /** The given names, and the spec's macros and functions that lead to one of them. */
  namesLeadingTo(names: readonly string[]): ReadonlySet<string> {
    return cached(this.callers, names.join(), () =>
      reachable(names, (name) =>
        this.mentions(name).flatMap((mention) => this.routineAround(mention)?.name.text ?? []),
      ),
    );
  }

  /** The actions that use one of the names, also through macros and functions. */
  actionsLeadingTo(names: readonly string[]): ReadonlySet<ActionNode | undefined> {
    return cached(this.callingActions, names.join(), () => {
      const actions = new Set<ActionNode>();
      for (const name of this.namesLeadingTo(names)) {
        for (const { passage } of this.mentions(name))
          if (!passage.macro && 'kind' in passage.owner) actions.add(passage.owner);
      }
      return actions;
    });
  }

  /** The spec's macros and functions that some code calls, directly or not. */
  routinesCalledBy(tokens: readonly CToken[]): Set<Routine> {
    const namedIn = (body: readonly CToken[]): Routine[] => body.flatMap(({ text }) => this.routines.get(text) ?? []);
    return reachable(namedIn(tokens), ({ body }) => namedIn(body));
  }

  /** The code, and the bodies of all that it calls. */
  bodiesRunBy(tokens: readonly CToken[]): (readonly CToken[])[] {
    return [tokens, ...[...this.routinesCalledBy(tokens)].map(({ body }) => body)];
  }

  routineAround({ passage, token }: Mention): Routine | undefined {
    if (passage.macro) return passage.macro;
    const functions = this.functionsIn.get(passage) ?? [];
    const index = lastAtMost(functions.length, (at) => functions[at].name.end, token.start);
    return index >= 0 && token.start < (functions[index].body.at(-1)?.end ?? 0) ? functions[index] : undefined;
  }

  private tokenize(code: Span): CToken[] {
    const tokens = tokenizeC(this.tree.text, code);
    return this.classicMacros.size === 0 ? tokens : withClassicMacros(tokens, this.classicMacros);
  }

  private add(owner: ActionNode | CodeNode): Passage {
    const passage = { owner, tokens: this.tokenize(owner.code) };
    this.passages.set(owner, passage);
    this.indexNames(passage);
    return passage;
  }

  private addOption(option: OptionNode): void {
    const [name, code] = [MACRO_OPTIONS.get(option.name.toLowerCase()), option.valueSpan];
    if (name === undefined || !code) return;
    const body = this.tokenize(code);
    const macro: Routine = {
      kind: 'macro',
      name: { kind: 'name', text: name, start: option.start, end: option.end },
      parameters: name === 'yyterminate' ? [] : undefined,
      body,
    };
    pushTo(this.routines, name, macro);
    this.indexNames({ owner: { ...code, place: 'declarations', form: 'lines', code }, tokens: body, macro });
  }

  private indexNames(passage: Passage): void {
    passage.tokens.forEach((token, index) => {
      if (token.kind === 'name') pushTo(this.mentionsByName, token.text, { passage, index, token });
      else if (token.parts) this.addDirective(passage.owner, token.parts);
    });
  }

  private addDirective(owner: Passage['owner'], parts: readonly CToken[]): void {
    if (textAt(parts, 0) === 'include') {
      this.includes.push(
        parts
          .slice(1)
          .map(({ text }) => text)
          .join(''),
      );
      return;
    }
    let macro: Routine | undefined;
    if (textAt(parts, 0) === 'define' && parts.length > 1) {
      const close = textAt(parts, 2) === '(' && parts[2].start === parts[1].end ? closingIndex(parts, 2) : 1;
      macro = {
        kind: 'macro',
        name: parts[1],
        parameters: close > 1 ? parameterNames(parts.slice(3, close)) : undefined,
        body: parts.slice(close + 1),
      };
      pushTo(this.routines, parts[1].text, macro);
    }
    this.indexNames({ owner, tokens: parts.slice(1), directive: textAt(parts, 0), macro });
  }

  private findFunctions(passage: Passage): void {
    const { tokens } = passage;
    for (let index = 1; index < tokens.length; index++) {
      if (tokens[index].text !== '(' || tokens[index - 1].kind !== 'name') continue;
      const close = closingIndex(tokens, index);
      const open = close + (textAt(tokens, close + 1) === 'const' ? 2 : 1);
      const name = tokens[index - 1];
      const parameters = tokens.slice(index + 1, close);
      index = close;
      if (textAt(tokens, open) !== '{') continue;
      index = closingIndex(tokens, open);
      if (/^(?:if|for|while|switch|catch)$/.test(name.text)) continue;
      const routine: Routine = {
        kind: 'function',
        name,
        parameters: parameterNames(parameters),
        body: tokens.slice(open, index + 1),
      };
      pushTo(this.routines, name.text, routine);
      pushTo(this.functionsIn, passage, routine);
    }
  }
}

/** Splits at the commas that are outside brackets. */
export function splitArguments(tokens: readonly CToken[]): CToken[][] {
  const groups: CToken[][] = tokens.length > 0 ? [[]] : [];
  let depth = 0;
  for (const token of tokens) {
    if (token.kind === 'punctuation') depth += '([{'.includes(token.text) ? 1 : ')]}'.includes(token.text) ? -1 : 0;
    if (token.text === ',' && depth === 0) groups.push([]);
    else groups[groups.length - 1].push(token);
  }
  return groups;
}

function parameterNames(tokens: readonly CToken[]): string[] {
  return splitArguments(tokens).map((parameter) => parameter.findLast(({ kind }) => kind === 'name')?.text ?? '');
}
