// What the cases of the rules have in common, so that a scanner with hundreds of them can share code between them.
import { lazy } from '../base/collections';
import { ACTION_HOOKS } from '../model/rejection';
import type { SoundRule } from '../model/spec';
import { openConditionals, type CToken } from '../syntax/c-tokens';
import type { Plan } from './plan';

export class RuleKinds {
  private readonly isHookedLate: boolean;
  /** The C among the rules, piece by piece. */
  private readonly pieces: readonly (readonly CToken[])[];
  private readonly canCopyCode = lazy((): boolean => {
    const code = this.plan.spec.code();
    const hook = code.bodiesRunBy(code.routines.get('YY_USER_ACTION')?.flatMap(({ body }) => body) ?? []).flat();
    // A directive may change what a later action means. A static variable in the hook is one for each rule.
    return !this.pieces.flat().some(({ parts }) => parts) && !hook.some(({ text }) => /^(?:static|__LINE__|__COUNTER__)$/.test(text));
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
    return spec.code().tokensOf(action).every(({ text }) => text === ';' || text === '{' || text === '}');
  }

  /** Whether its match becomes the token just as any other does. */
  isPlain(rule: SoundRule): boolean {
    return !rule.meaning.tail && !(this.plan.features.lineno && rule.meaning.head.matchesNewline);
  }

  /** Whether its action is no more than `return NAME;`. A compiler makes a table of a switch over those. */
  onlyReturns(rule: SoundRule): boolean {
    const tokens = this.plan.spec.code().tokensOf(rule.action);
    const shape = tokens.map(({ kind, text }) => (kind === 'punctuation' || text === 'return' ? text : 'x')).join('');
    const isReturn = /^return\(?(?:::)?x(?:::x)*\)?;$/.test(shape.replace(/^\{(.*)\};?$/, '$1'));
    return isReturn && this.isPlain(rule) && this.canCopyCode();
  }
}
