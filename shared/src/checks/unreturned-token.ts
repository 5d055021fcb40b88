// Tokens that the grammar waits for and that the scanner never sends.
import type { Finding } from '../base/finding';
import { listOf } from '../base/wording';
import { splitArguments, type Routine } from '../model/code-index';
import { grammarOf, type Grammar, type GrammarToken } from '../model/grammar';
import { hasUnreadHeaders, isDefinedAnywhere, isNamedOutside, outsideFacts } from '../model/outside-code';
import type { Spec } from '../model/spec';
import { alternatives, fileName, isCall, mentionsOfToken, returnedAt, soleName, tokenNamed } from '../model/token-uses';
import { closingIndex, startsStatement, textAt, type CToken } from '../syntax/c-tokens';
import { mayHaveWrapper } from './calling-convention';
import type { CheckContext } from './context';

const MAX_DEPTH = 4;
const MAX_STEPS = 20_000;

export function unreturnedTokens({ spec }: CheckContext): Finding[] {
  const grammar = grammarOf(spec);
  const separator = spec.tree.separators.at(0);
  if (!grammar?.isWhole || !separator) return [];
  const isNamed = (token: GrammarToken): boolean => mentionsOfToken(spec, grammar, token).length > 0;
  if (mayHaveWrapper(spec, grammar) && !(grammar.hasTokenConstructors && !isDefinedAnywhere(spec, grammar, 'yylex')))
    return [];
  const absent = grammar.tokens.filter(
    (token) =>
      token.isUsed &&
      token.number !== 0 &&
      token.name !== 'error' &&
      (token.isCharacter
        ? /^'(?:[^\\"?]|\\n)'$/.test(token.name) && !spec.text.includes(token.name)
        : !isNamed(token) && !isNamedOutside(spec, grammar, token.cName)),
  );
  if (absent.length === 0 || !grammar.tokens.some(isNamed)) return [];
  const returns = new Returns(spec, grammar);
  if (!returns.areAllKnown() || usesForeignMacros(spec, grammar)) return [];
  const names = absent.filter(({ isCharacter }) => !isCharacter || !returns.hasText).map(({ name }) => name);
  if (names.length === 0) return [];
  return [
    {
      code: 'unreturned-token',
      span: separator,
      message: `${fileName(grammar.file.path)} uses ${listOf(names, 'and', 8)}, but no rule returns ${names.length > 1 ? 'them' : 'it'}.`,
    },
  ];
}

/** Whether the spec uses a macro of a header that may return. */
function usesForeignMacros(spec: Spec, grammar: Grammar): boolean {
  const code = spec.code();
  const returning = outsideFacts(spec, grammar, 'return').flatMap(({ macros }) =>
    [...macros].filter(([, body]) => body.some(({ text }) => text === 'return')),
  );
  if (returning.some(([name]) => code.uses(name) || name.startsWith('YY_'))) return true;
  const isUnknownStatement = (name: string): boolean =>
    /^(?!YY|BEGIN$|ECHO$|REJECT$)[A-Z][A-Z\d_]+$/.test(name) &&
    !code.routines.has(name) &&
    code.mentions(name).some(({ passage, index }) => startsStatement(passage.tokens, index));
  return hasUnreadHeaders(spec, grammar) && code.names().some(isUnknownStatement);
}

/** Follows what the scanner returns through the spec's own macros and functions. */
class Returns {
  /** Whether a character of the text is returned, which may be any character token. */
  hasText = false;
  private steps = 0;
  private readonly known = new Set<readonly CToken[] | string>();

  constructor(
    private readonly spec: Spec,
    private readonly grammar: Grammar,
  ) {}

  areAllKnown(): boolean {
    return this.spec
      .code()
      .mentions('return')
      .filter(
        ({ passage: { owner, macro } }) =>
          macro ?? ('kind' in owner || /^(?:prologue|between-rules)$/.test(owner.place)),
      )
      .every(({ passage, index }) => this.isKnown(returnedAt(passage.tokens, index), passage.macro, 0));
  }

  private isKnown(expression: readonly CToken[], within: Routine | undefined, depth: number): boolean {
    if (depth > MAX_DEPTH || ++this.steps > MAX_STEPS) return false;
    return alternatives(expression).every((value) => {
      const spelt = value.map(({ text }) => text).join('');
      const parameter = within?.parameters?.indexOf(spelt) ?? -1;
      if (within && parameter >= 0)
        return this.once(`${within.name.start} ${parameter}`, () => this.isArgumentKnown(within, parameter, depth));
      if (/^(?:\([a-z]+\))?(?:\*yytext|yytext\[0\])$/.test(spelt)) return (this.hasText = true);
      if (/^(?:0|-1|EOF|YY_NULL|(?:make_)?YY(?:EOF|UNDEF|error)(?:\(.*\))?|'.+')$/.test(spelt)) return true;
      if (tokenNamed(this.grammar, soleName(value)?.text ?? '')) return true;
      const routines = value.length === 1 || isCall(value) ? this.spec.code().routines.get(value[0].text) : undefined;
      return routines?.every((routine) => this.once(routine.body, () => this.isResultKnown(routine, depth))) ?? false;
    });
  }

  private once(key: readonly CToken[] | string, isKnown: () => boolean): boolean {
    if (!this.known.has(key) && !isKnown()) return false;
    this.known.add(key);
    return true;
  }

  private isResultKnown(routine: Routine, depth: number): boolean {
    const { kind, body } = routine;
    const results =
      kind === 'macro' ? [body] : body.flatMap(({ text }, at) => (text === 'return' ? [returnedAt(body, at)] : []));
    return results.length > 0 && results.every((result) => this.isKnown(result, routine, depth + 1));
  }

  private isArgumentKnown(routine: Routine, position: number, depth: number): boolean {
    return this.spec
      .code()
      .mentions(routine.name.text)
      .every(({ passage: { tokens, macro }, index, token }) => {
        if (token === routine.name) return true;
        if (textAt(tokens, index + 1) !== '(') return false;
        const argument = splitArguments(tokens.slice(index + 2, closingIndex(tokens, index + 1))).at(position);
        return argument !== undefined && this.isKnown(argument, macro, depth + 1);
      });
  }
}
