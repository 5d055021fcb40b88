// The cases of the switch in yylex: for each rule, its bookkeeping and its action.
import { textOf } from '../base/span';
import { abbreviate } from '../base/wording';
import { hasCharacters, hasRawBytes } from '../model/utf8';
import { fixedLength } from '../model/regex';
import type { EofRule, SoundRule } from '../model/spec';
import type { RuleNode } from '../syntax/tree';
import type { Plan } from './plan';
import { RuleKinds } from './rule-kinds';
import { writeSharedCase } from './shared-case';
import type { Spelling } from './spelling';
import { cComment, type Writer } from './writer';

const INDENT = ' '.repeat(12);

/** `entered` has the rules that the states jump to by label. */
export function writeRuleCases(out: Writer, plan: Plan, spell: Spelling, entered: ReadonlySet<number>): void {
  const { spec } = plan;
  const rules = new Map<RuleNode, SoundRule | EofRule>(
    [...spec.soundRules, ...spec.eofRules].map((rule) => [rule.node, rule]),
  );
  const statement = (code: string): void => {
    out.line(INDENT + spell(code));
  };
  const kinds = new RuleKinds(plan);
  const sharing = new Set(
    spec.soundRules.filter(
      (rule) =>
        plan.code?.sharesCases &&
        !entered.has(rule.number) &&
        kinds.isPlain(rule) &&
        (!kinds.isSkipped(rule) || plan.code.keywords?.rules.has(rule.number)),
    ),
  );
  if (plan.features.mixed) writeSharedCase(out, plan, kinds, [...sharing], bookkeeping(plan, [...sharing]), statement);
  // If YY_BREAK is empty, an action falls into the next one, which must not take the token a second time.
  const enter = (number: number, comment: string, steps: readonly string[]): void => {
    out.line(`        if (0) { case ${number}: ${cComment(comment)}`);
    if (entered.has(number)) out.line(`        yylw_rule_${number}:`);
    [...steps, 'YYLW_TAKE_TOKEN();'].forEach(statement);
    out.line('        }');
  };
  const between = spec.tree.code.filter(({ place }) => place === 'between-rules');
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
    const comment = abbreviate(spec.text.slice(node.start, node.source.end), 90);
    if ('number' in rule && sharing.has(rule)) {
      if (!kinds.returnOf(rule)) out.line(`        if (0) { case YYLW_TAKEN + ${rule.number}: ${cComment(comment)}; }`);
    } else if ('number' in rule)
      enter(rule.number, comment, [
        ...bookkeeping(plan, [rule]),
        ...(kinds.isSkipped(rule) ? ['YYLW_SKIP_TOKEN()'] : []),
      ]);
    else
      for (const { name } of rule.conditions)
        out.line(`        case YY_STATE_EOF(${name}): ${cComment(textOf(spec.text, node.source))}`);
    if (isShared) {
      statement(`goto ${(shared ??= `yylw_action_after_line_${spec.lines.lineAt(node.start)}`)};`);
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

  enter(spec.rules.length + 1, 'the default rule', [
    ...(plan.features.unicode ? ['YYLW_TAKE_CHARACTER()'] : []),
    ...bookkeeping(plan, []),
  ]);
  land();
  statement('YY_USER_ACTION');
  statement(spec.options.isOff('default') ? 'YY_FATAL_ERROR("flex scanner jammed");' : 'ECHO;');
  statement('YY_BREAK');

  // yyterminate() returns 0, which need not compile if yylex() returns something else. So it stands only where it is needed.
  const handled = new Set(spec.eofRules.flatMap(({ conditions }) => conditions));
  const unhandled = spec.conditions.all.filter((condition) => !handled.has(condition));
  for (const { name } of unhandled) out.line(`        case YY_STATE_EOF(${name}):`);
  if (unhandled.length > 0) ['yyterminate();', 'break;'].forEach(statement);
}

/** What happens between finding a match and making it the token. It is for one rule, for several plain ones, or else for the default rule. */
function bookkeeping(plan: Plan, rules: readonly SoundRule[]): string[] {
  const { features, splits } = plan;
  const rule = rules.length === 1 ? rules[0] : undefined;
  const meaning = rule?.meaning;
  const steps = features.reject || features.records ? ['yylw_full_length = (int) (yy_cp - yy_bp);'] : [];
  if (meaning?.tail && rule) {
    const [head, tail] = [fixedLength(meaning.head), fixedLength(meaning.tail)];
    const starts = splits?.dfa.starts.slice(2 * splits.rules.indexOf(rule)) ?? [];
    if (tail !== undefined) steps.push(`yy_cp -= ${tail};`);
    else
      steps.push(
        head !== undefined
          ? `yy_cp = yy_bp + ${head};`
          : `yy_cp = yylw_split(${starts[0] + 1}, ${starts[1] + 1}, yy_bp, yy_cp, yyscanner);`,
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
          : 'yylineno += yylw_count_lines(yy_bp, yy_cp);',
    );
  }
  if (features.locations) steps.push(`YYLW_LOCATE(${locatingFunction(plan, rules)});`);
  if (features.bol) steps.push('YYLW_NOTE_LINE_START();');
  return steps;
}

/** The quickest one that is right for all that the rules can match. */
function locatingFunction({ features: { unicode } }: Plan, rules: readonly SoundRule[]): string {
  const meanings = rules.map(({ meaning }) => meaning);
  if (unicode && meanings.some(({ head, takesMalformed }) => !takesMalformed && hasRawBytes(head)))
    return 'yylw_locate_bytes';
  const needsLook = meanings.some(({ head }) => head.matchesNewline || (unicode && hasCharacters(head)));
  return needsLook || rules.length === 0 ? 'yylw_locate_text' : 'yylw_locate_columns';
}
