import type { Rule, Spec } from './spec';

/** Macros that the scanner runs around every action. */
export const ACTION_HOOKS = ['YY_USER_ACTION', 'YY_BREAK'];

/** Whether a rule's action can pass its match on to the next best rule. When in doubt, it can. */
export function rejectionTest(spec: Spec): (rule: Rule) => boolean {
  const code = spec.code();
  const leading = code.namesLeadingTo(['REJECT']);
  if (ACTION_HOOKS.some((hook) => leading.has(hook))) return () => true;
  if (spec.options.isOn('reject') && !code.uses('REJECT')) {
    // The REJECT is in a macro from another file, and any name could be that macro.
    return ({ action }) => code.tokensOf(action).some(({ kind, text }) => kind === 'name' && text !== 'return');
  }
  const rejecting = code.actionsLeadingTo(['REJECT']);
  return ({ action }) => rejecting.has(action);
}

export function usesReject(spec: Spec): boolean {
  return spec.options.isOn('reject') || (!spec.options.isOff('reject') && spec.code().uses('REJECT'));
}
