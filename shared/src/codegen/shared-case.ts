// In a large scanner, the rules that no state jumps to make their tokens in one place, which is less for a compiler to do.
// Actions that differ only in the name that they return also run there. A compiler makes a table of the switch over those
// names, so no jump depends on the rule.
import { groupBy, indices } from '../base/collections';
import { span, type Span } from '../base/span';
import type { SoundRule } from '../model/spec';
import type { CToken } from '../syntax/c-tokens';
import type { Plan } from './plan';
import type { RuleKinds } from './rule-kinds';
import type { Writer } from './writer';

export function writeSharedCase(
  out: Writer,
  { spec }: Plan,
  kinds: RuleKinds,
  rules: readonly SoundRule[],
  bookkeeping: readonly string[],
  statement: (code: string) => void,
): void {
  out.line(`#define YYLW_TAKEN YY_STATE_EOF(${spec.conditions.all.length})`);
  if (rules.length === 0) return;
  const labels = rules.map(({ number }) => `case ${number}:`);
  for (let at = 0; at < labels.length; at += 10) out.line(`        ${labels.slice(at, at + 10).join(' ')}`);
  statement('if (0) goto yylw_shared;');
  out.line('        yylw_shared:');
  [...bookkeeping, 'YYLW_TAKE_TOKEN();', '{'].forEach(statement);

  const returning = rules.flatMap((rule) => {
    const found = kinds.returnOf(rule);
    return found ? { ...found, number: rule.number } : [];
  });
  const groups = [...groupBy(returning, ({ key }) => key).values()].sort((a, b) => b.length - a.length);
  const isOneGroup = groups.at(0)?.length === rules.length;
  if (groups.length > 0 && !isOneGroup) {
    const groupOf = new Map(groups.flatMap((group, index) => group.map(({ number }) => [number, index + 1])));
    const numbers = indices(spec.rules.length + 1).map((number) => groupOf.get(number) ?? 0);
    out.table('yylw_groups', numbers, 'For each rule, the group of actions below that has its own, or 0.');
  }
  groups.forEach((group, index) => {
    [isOneGroup ? '{' : `if (yylw_groups[yy_act] == ${index + 1}) {`, 'YY_USER_ACTION', '{'].forEach(statement);
    if (group[0].before.length > 0) out.specCode(extentOf(group[0].before));
    statement('switch (yy_act) {');
    group.forEach((member, at) => {
      statement(at === 0 ? 'default:' : `case ${member.number}:`);
      out.specCode(extentOf(member.statement));
    });
    statement('} } }');
  });
  ['}', 'yylw_case = yy_act + YYLW_TAKEN;', 'goto yylw_dispatch;'].forEach(statement);
}

function extentOf(tokens: readonly CToken[]): Span {
  return span(tokens[0].start, tokens[tokens.length - 1].end);
}
