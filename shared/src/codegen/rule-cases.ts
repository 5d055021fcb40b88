// The cases of the switch in yylex: for each rule, its bookkeeping and its action.
import { textOf } from '../base/span';
import { abbreviate } from '../base/wording';
import { fixedLength } from '../model/regex';
import { ACTION_HOOKS } from '../model/rejection';
import type { EofRule, SoundRule } from '../model/spec';
import type { ActionNode, RuleNode } from '../syntax/tree';
import type { Plan } from './plan';
import { specialize } from './template';
import { cComment, type Writer } from './writer';

const INDENT = ' '.repeat(12);

/** `entered` has the rules that the states jump to by label. */
export function writeRuleCases(out: Writer, plan: Plan, entered: ReadonlySet<number>): void {
  const { spec } = plan;
  const rules = new Map<RuleNode, SoundRule | EofRule>(
    [...spec.soundRules, ...spec.eofRules].map((rule) => [rule.node, rule]),
  );
  const statement = (code: string): void => {
    out.line(INDENT + specialize(code, plan.features.reentrant));
  };
  const open = (number: number, comment: string): void => {
    out.line(`        case ${number}: ${cComment(comment)}`);
    if (entered.has(number)) out.line(`        yy_rule_${number}:`);
  };
  const between = spec.tree.code.filter(({ place }) => place === 'between-rules');
  const canSkip = skipTest(plan);
  /** The label of the action that the rules of the current `|` chain jump to. */
  let shared: string | undefined;
  const land = (): void => {
    if (shared !== undefined) out.line(`        ${shared}:`);
    shared = undefined;
  };

  for (const node of spec.tree.rules) {
    while (between.length > 0 && between[0].start < node.start) out.specCode(between.splice(0, 1)[0].code);
    const rule = rules.get(node) as SoundRule | EofRule;
    const isShared = node.action.kind === 'shared';
    if ('number' in rule) {
      open(rule.number, abbreviate(spec.text.slice(node.start, node.source.end), 90));
      bookkeeping(plan, rule).forEach(statement);
      if (rule.action && canSkip(rule.action)) statement('YY_SKIP_TOKEN()');
      statement('YY_TAKE_TOKEN();');
    } else
      for (const { name } of rule.conditions)
        out.line(`        case YY_STATE_EOF(${name}): ${cComment(textOf(spec.text, node.source))}`);
    if (isShared) {
      statement(`goto ${(shared ??= `yy_action_after_line_${spec.lines.lineAt(node.start)}`)};`);
      continue;
    }
    const followsMatch = shared !== undefined;
    land();
    statement(
      'number' in rule ? 'YY_USER_ACTION' : followsMatch ? 'if (yy_act < YY_END_OF_BUFFER) { YY_USER_ACTION }' : ';',
    );
    out.specCode(node.action.code);
    statement('YY_BREAK');
  }
  for (const { code } of between) out.specCode(code);

  open(spec.rules.length + 1, 'the default rule');
  bookkeeping(plan).forEach(statement);
  statement('YY_TAKE_TOKEN();');
  land();
  statement('YY_USER_ACTION');
  statement(spec.options.isOff('default') ? 'YY_FATAL_ERROR("scanner jammed: no rule matches the input");' : 'ECHO;');
  statement('YY_BREAK');
}

/** An action that does nothing needs no yytext, unless it is traced or a hook is defined among the rules. */
function skipTest({ spec, features }: Plan): (action: ActionNode) => boolean {
  const code = spec.code();
  const hookedLate = ACTION_HOOKS.some((hook) =>
    code.mentions(hook).some(({ passage: { owner } }) => 'kind' in owner || owner.place === 'between-rules'),
  );
  return (action) =>
    !features.debug &&
    !hookedLate &&
    code.tokensOf(action).every(({ text }) => text === ';' || text === '{' || text === '}');
}

/** What happens between finding a match and making it the token. Without a rule, for the default rule. */
function bookkeeping({ features, splits }: Plan, rule?: SoundRule): string[] {
  const meaning = rule?.meaning;
  const steps = features.reject ? ['yy_full_length = (int) (yy_cp - yy_bp);'] : [];
  if (meaning?.tail && rule) {
    const [head, tail] = [fixedLength(meaning.head), fixedLength(meaning.tail)];
    const starts = splits?.dfa.starts.slice(2 * splits.rules.indexOf(rule)) ?? [];
    if (tail !== undefined) steps.push(`yy_cp -= ${tail};`);
    else
      steps.push(
        head !== undefined
          ? `yy_cp = yy_bp + ${head};`
          : `yy_cp = yy_split(${starts[0] + 1}, ${starts[1] + 1}, yy_bp, yy_cp, yyscanner);`,
      );
  }
  // As in flex, the default rule does not count lines.
  if (features.lineno && meaning?.head.matchesNewline) {
    const isNewline = meaning.head.kind === 'set' && meaning.head.set.members.length === 1;
    const isOneByte = fixedLength(meaning.head) === 1;
    steps.push(
      isNewline
        ? '++yylineno;'
        : isOneByte
          ? "yylineno += *yy_bp == '\\n';"
          : 'yylineno += yy_count_lines(yy_bp, yy_cp);',
    );
  }
  if (features.bol) steps.push('YY_NOTE_LINE_START();');
  return steps;
}
