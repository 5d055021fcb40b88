// Macros, and their expansion. A macro is kept with the offset of its definition, so any piece of code can be expanded
// when it is first needed, as it would have been in its place.
import { pushTo } from '../base/collections';
import { closingIndex, textAt } from '../syntax/c-tokens';
import { madeToken, type Token } from './tokens';

interface Macro {
  /** Missing for a macro without parentheses. The last may be `__VA_ARGS__`. */
  parameters?: string[];
  body: readonly Token[];
}

/** Macros can double the text at each level. */
const MAX_EXPANDED_TOKENS = 500_000;
const MAX_DEPTH = 100;

export class ExpansionTooLarge extends Error {}

export class Macros {
  private readonly history = new Map<string, { offset: number; macro?: Macro }[]>();
  private room = 0;

  /** `parts` are the tokens after `#define`. */
  define(parts: readonly Token[], offset: number): void {
    if (parts.length === 0) return;
    const close = textAt(parts, 1) === '(' && parts[1].start === parts[0].end ? closingIndex(parts, 1) : 0;
    const parameters = parts
      .slice(2, close)
      .flatMap(({ text }) => (text === ',' ? [] : text === '...' ? '__VA_ARGS__' : text));
    pushTo(this.history, parts[0].text, {
      offset,
      macro: { parameters: close > 0 ? parameters : undefined, body: parts.slice(close + 1) },
    });
  }

  undefine(name: string, offset: number): void {
    pushTo(this.history, name, { offset });
  }

  /** Undefined if nothing above the offset has defined or undefined it. */
  isDefined(name: string, offset: number): boolean | undefined {
    const entry = this.entryAt(name, offset);
    return entry && entry.macro !== undefined;
  }

  expand(tokens: readonly Token[]): Token[] {
    this.room = MAX_EXPANDED_TOKENS + tokens.length;
    return this.expandExcept(tokens, []);
  }

  private entryAt(name: string, offset: number): { macro?: Macro } | undefined {
    return this.history.get(name)?.findLast((entry) => entry.offset <= offset);
  }

  /** `active` has the macros that are being expanded, and so stay as they are. */
  private expandExcept(tokens: readonly Token[], active: readonly string[]): Token[] {
    if (active.length > MAX_DEPTH || (this.room -= tokens.length) < 0) throw new ExpansionTooLarge();
    const result: Token[] = [];
    for (let at = 0; at < tokens.length; at++) {
      let use: Token | undefined = tokens[at];
      while (use) {
        const macro: Macro | undefined =
          use.kind === 'name' && !active.includes(use.text) ? this.entryAt(use.text, use.start)?.macro : undefined;
        const close: number = macro?.parameters && textAt(tokens, at + 1) === '(' ? closingIndex(tokens, at + 1) : at;
        if (!macro || (macro.parameters && (close === at || close === tokens.length))) {
          result.push(use);
          break;
        }
        const where: Token = { ...use, end: Math.max(use.end, tokens[close].end) };
        const body = this.substitute(macro, where, splitOperands(tokens.slice(at + 2, close), macro), active);
        const expanded = withName(
          this.expandExcept(body, [...active, use.text]),
          macro.parameters ? undefined : use.text,
        );
        at = close;
        // The expansion may end in the name of a macro whose operands follow it.
        use =
          textAt(tokens, at + 1) === '(' && this.takesOperands(expanded.at(-1), use.text) ? expanded.pop() : undefined;
        for (const token of expanded) result.push(token);
      }
    }
    return result;
  }

  private takesOperands(token: Token | undefined, except: string): boolean {
    return (
      token !== undefined &&
      token.text !== except &&
      this.entryAt(token.text, token.start)?.macro?.parameters !== undefined
    );
  }

  private substitute(
    { parameters = [], body }: Macro,
    use: Token,
    operands: Token[][],
    active: readonly string[],
  ): Token[] {
    const result: Token[] = [];
    const operandAt = (index: number): Token[] | undefined =>
      parameters.includes(textAt(body, index)) ? (operands[parameters.indexOf(body[index].text)] ?? []) : undefined;
    for (let at = 0; at < body.length; at++) {
      const quoted = body[at].text === '#' ? operandAt(at + 1) : undefined;
      const operand = operandAt(at);
      if (quoted) {
        result.push(madeToken(JSON.stringify(asWritten(quoted)), use));
        at++;
      } else if (body[at].text === '##' && at + 1 < body.length) {
        const right = operandAt(++at) ?? [body[at]];
        const left = operandAt(at - 2)?.length === 0 ? undefined : result.pop();
        // As in GNU C, a comma goes with empty variable operands.
        if (left?.text === ',') result.push(...(right.length > 0 ? [left, ...right] : []));
        else if (left ?? right.length > 0)
          result.push(madeToken((left?.text ?? '') + textAt(right, 0), use), ...right.slice(1));
      } else if (!operand) result.push({ ...body[at], start: use.start, end: use.end, isFromMacro: true });
      else
        for (const token of textAt(body, at + 1) === '##' ? operand : this.expandExcept(operand, active))
          result.push(token);
    }
    return result;
  }
}

function asWritten(tokens: readonly Token[]): string {
  return tokens
    .map(({ text, start }, index) => (index > 0 && start !== tokens[index - 1].end ? ` ${text}` : text))
    .join('');
}

function splitOperands(tokens: readonly Token[], { parameters = [] }: Macro): Token[][] {
  const operands: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += token.text === '(' ? 1 : token.text === ')' ? -1 : 0;
    if (token.text === ',' && depth === 0 && parameters[operands.length - 1] !== '__VA_ARGS__') operands.push([]);
    else operands[operands.length - 1].push(token);
  }
  return operands;
}

/** A macro that stands for one constant lends it its name, so that a token can be shown by that name. */
function withName(tokens: Token[], name: string | undefined): Token[] {
  const bare = textAt(tokens, 0) === '(' && textAt(tokens, tokens.length - 1) === ')' ? tokens.slice(1, -1) : tokens;
  const text = bare.length <= 2 ? bare.map((token) => token.text).join('') : '';
  return name !== undefined && /^(?:-?\d[\w.]*|'.+')$/.test(text)
    ? [{ ...madeToken(text, bare[0]), kind: text.endsWith("'") ? 'string' : 'number', name }]
    : tokens;
}
