// What the cases of the rules have in common, so that a scanner with hundreds of them can share code between them.
import { groupBy, lazy, reachable } from '../base/collections';
import { ACTION_HOOKS } from '../model/rejection';
import { hasRawBytes } from '../model/utf8';
import type { SoundRule } from '../model/spec';
import { closingIndex, openConditionals, textAt, type CToken } from '../syntax/c-tokens';
import type { Plan } from './plan';

export interface Returning {
  /** Equal for actions that differ only in what they return. */
  key: string;
  before: readonly CToken[];
  statement: readonly CToken[];
}

const MIN_RULES_TO_SHARE = 8;

export class RuleKinds {
  private readonly returning = lazy(() => this.findReturning());
  private readonly isHookedLate: boolean;
  /** The C among the rules, piece by piece. */
  private readonly pieces: readonly (readonly CToken[])[];
  private readonly canCopyCode = lazy((): boolean => {
    const code = this.plan.spec.code();
    const hook = code.bodiesRunBy(code.routines.get('YY_USER_ACTION')?.flatMap(({ body }) => body) ?? []).flat();
    // A directive may change what a later action means. A static variable in the hook is one for each rule.
    return (
      !this.pieces.flat().some(({ parts }) => parts) &&
      !hook.some(({ text }) => /^(?:static|__LINE__|__COUNTER__)$/.test(text))
    );
  });

  constructor(private readonly plan: Plan) {
    const { spec } = plan;
    const code = spec.code();
    this.isHookedLate = ACTION_HOOKS.some((hook) =>
      code.mentions(hook).some(({ passage: { owner } }) => 'kind' in owner || owner.place === 'between-rules'),
    );
    this.pieces = [
      ...spec.tree.code.filter(({ place }) => place === 'between-rules'),
      ...spec.tree.rules.map(({ action }) => action),
    ].map((owner) => code.tokensOf(owner));
  }

  /** If the preprocessor may remove a rule's case, its label cannot be relied on. */
  get areAllCompiled(): boolean {
    return this.pieces.every((tokens) => openConditionals(tokens) === 0);
  }

  /** An action that does nothing needs no yytext, unless it is traced or a hook is defined among the rules. */
  isSkipped({ action }: SoundRule): boolean {
    const { spec, features } = this.plan;
    if (!action || features.debug || features.records || this.isHookedLate) return false;
    return spec
      .code()
      .tokensOf(action)
      .every(({ text }) => text === ';' || text === '{' || text === '}');
  }

  /** Whether its match becomes the token just as any other does. */
  isPlain(rule: SoundRule): boolean {
    const { lineno, locations, unicode } = this.plan.features;
    const { head, tail } = rule.meaning;
    return !tail && !((lineno || locations) && head.matchesNewline) && !(locations && unicode && hasRawBytes(head));
  }

  /** For an action that ends in `return NAME;`, and has the same code before that as many others, or none. */
  returnOf(rule: SoundRule): Returning | undefined {
    return this.returning().get(rule);
  }

  private findReturning(): Map<SoundRule, Returning> {
    const { spec } = this.plan;
    const found = spec.soundRules.flatMap((rule) => {
      const returning = this.isPlain(rule) ? splitAtReturn(spec.code().tokensOf(rule.action)) : undefined;
      return returning ? { rule, returning } : [];
    });
    const groups = [...groupBy(this.canCopyCode() ? found : [], ({ returning }) => returning.key).values()];
    const isShared = ([{ returning }, ...others]: typeof found): boolean =>
      returning.key === '' || (others.length + 1 >= MIN_RULES_TO_SHARE && this.isSameAnywhere(returning.before));
    return new Map(groups.filter(isShared).flatMap((group) => group.map(({ rule, returning }) => [rule, returning])));
  }

  /** Not if it has a variable of its own, or may tell its line, as a macro of another file may. */
  private isSameAnywhere(tokens: readonly CToken[]): boolean {
    const { spec } = this.plan;
    const code = spec.code();
    const isKnown = (name: string): boolean =>
      /[a-z]/.test(name) || name === 'BEGIN' || code.routines.has(name) || spec.conditions.find(name) !== undefined;
    const macrosIn = (body: readonly CToken[]): (readonly CToken[])[] =>
      body
        .flatMap(({ text }) => code.routines.get(text) ?? [])
        .flatMap((each) => (each.kind === 'macro' ? [each.body] : []));
    return [...reachable([tokens], macrosIn)]
      .flat()
      .every(({ kind, text }) => kind !== 'name' || (isKnown(text) && !/^(?:static|assert)$/.test(text)));
  }
}

function splitAtReturn(action: readonly CToken[]): Returning | undefined {
  const isBraced =
    textAt(action, 0) === '{' && closingIndex(action, 0) >= action.length - (action.at(-1)?.text === ';' ? 2 : 1);
  const tokens = isBraced ? action.slice(1, closingIndex(action, 0)) : action;
  const start = tokens.findLastIndex(({ text }) => text === 'return');
  if (start < 0 || !/^[;}]?$/.test(textAt(tokens, start - 1))) return undefined;
  const [before, statement] = [tokens.slice(0, start), tokens.slice(start)];
  const shape = statement
    .slice(1)
    .map(({ kind, text }) => (kind === 'punctuation' ? text : 'x'))
    .join('');
  // Outside braces, a variable that the action declares is there for later actions too.
  if (!/^\(?(?:::)?x(?:::x)*\)?;$/.test(shape) || (!isBraced && start > 0) || before.some(({ text }) => text === ':'))
    return undefined;
  return { key: before.map(({ text }) => text).join(' '), before, statement };
}
