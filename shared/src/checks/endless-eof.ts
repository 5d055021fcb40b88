// An <<EOF>> action that falls off its end. The scanner then finds the end of the input again, and runs it again.
import { showExample } from '../base/bytes';
import { changing } from '../base/changes';
import { addIfNew } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { insert, replace, textOf, type Edit } from '../base/span';
import { INPUT_MOVERS, STOPPERS } from '../model/action-kinds';
import type { Condition } from '../model/conditions';
import { tokensOfFile } from '../model/neighbours';
import type { EofRule, Spec } from '../model/spec';
import { closingIndex, indicesOf, textAt } from '../syntax/c-tokens';
import type { DfaContext } from './context';
import { enteredFor, entersWith, exampleIn, tokenOf, type Bytes } from './examples';

/** With these, the program may end or get more input in ways that are not evaluated. */
const WAYS_OUT = [...INPUT_MOVERS, ...STOPPERS, 'yyin', 'stdin', 'assert', 'yy_pop_state'];

export function endlessEofRules(context: DfaContext): Finding[] {
  const { spec } = context;
  const leading = spec.code().namesLeadingTo(WAYS_OUT);
  if (spec.code().routines.has('YY_INPUT') || leading.has('yywrap') || leading.has('YY_BREAK')) return [];
  const reported = new Set<EofRule['action']>();
  return spec.eofRules.flatMap((rule): Finding[] => {
    const condition = enteredFor(context, rule).find((each) => comesBack(context, each));
    if (!condition || !addIfNew(reported, rule.action)) return [];
    const entrance = condition.index === 0 ? [] : entranceTo(context, condition);
    const where =
      condition.index === 0
        ? 'At the end of any input'
        : `If the input ends in ${condition.name}${entrance ? `, as ${showExample(entrance, spec.usesUnicode)} does` : ''}`;
    const edit = withTermination(spec, rule);
    return [
      {
        code: 'endless-eof',
        span: rule.node.source,
        message: `${where}, this action runs again and again: it neither returns nor gives the scanner more input. End it with yyterminate().`,
        example: exampleIn(entrance ? spec.conditions.all[0] : condition, entrance ?? []),
        fixes: edit && fix('likely', 'Add yyterminate()', changing('code', 'rules'), ...edit),
      },
    ];
  });
}

/** Whether the actions for the end of the input lead from the condition round to it again. */
function comesBack({ spec, trials }: DfaContext, start: Condition): boolean {
  const code = spec.code();
  const mayLeave = code.actionsLeadingTo(WAYS_OUT);
  const seen = new Set<Condition>();
  let condition = start;
  while (addIfNew(seen, condition)) {
    const rule = spec.eofRules.find(({ conditions }) => conditions.includes(condition));
    if (!rule?.action || mayLeave.has(rule.action)) return false;
    if (code.tokensOf(rule.action).some(({ kind, text }) => text === 'return' || kind === 'directive')) return false;
    const trial = trials.ofAction(rule.action, { condition, text: [], isAtEof: true });
    if (
      trial.end !== 'continues' ||
      trial.returns.length > 0 ||
      !trial.foreignCalls.every((name) => onlyPrints(spec, name)) ||
      !trial.isWhole
    )
      return false;
    condition = spec.conditions.all[trial.condition];
  }
  return condition === start;
}

/** Whether the grammar defines the function, as it often does yyerror(), and that calls nothing that could end the program. */
function onlyPrints({ neighbours: { grammar } }: Spec, name: string): boolean {
  const tokens = grammar ? tokensOfFile(grammar) : [];
  return indicesOf(tokens, name).some((index) => {
    const open = textAt(tokens, index + 1) === '(' ? closingIndex(tokens, index + 1) + 1 : index;
    if (textAt(tokens, open) !== '{' || !/^(?:void|int)$/.test(textAt(tokens, index - 1))) return false;
    const body = tokens.slice(open, closingIndex(tokens, open));
    return body.every(({ kind, text }, at) =>
      textAt(body, at + 1) === '(' && kind === 'name'
        ? /^(?:if|return|f?printf|f?puts|fflush)$/.test(text)
        : text !== 'throw',
    );
  });
}

/** One token that leads from INITIAL into the condition. */
function entranceTo(context: DfaContext, condition: Condition): Bytes | undefined {
  const { spec } = context;
  const [naming, [initial]] = [spec.code().actionsLeadingTo([condition.name]), spec.conditions.all];
  for (const rule of spec.soundRules) {
    const text = naming.has(rule.action) ? tokenOf(context, rule)?.text : undefined;
    if (text && entersWith(context, rule, initial, text, condition)) return text;
  }
  return undefined;
}

function withTermination(spec: Spec, { action, node }: EofRule): Edit[] | undefined {
  if (action !== node.action || action.kind === 'block') return undefined;
  const tokens = spec.code().tokensOf(action);
  const [first, last] = [tokens.at(0), tokens.at(-1)];
  if (tokens.some(({ text }) => text === 'break' || text === 'continue')) return undefined;
  if (!first || !last) return [insert(node.source.end, ' yyterminate();')];
  if (tokens.length === 1) return [replace(first, 'yyterminate();')];
  if (first.text !== '{' || last.text !== '}')
    return [insert(first.start, '{ '), insert(last.end, ' yyterminate(); }')];
  const before = tokens[tokens.length - 2];
  const indentation = /\r?\n[ \t]*/.exec(textOf(spec.text, { start: first.end, end: tokens[1].start }))?.[0];
  const lineEnd = spec.text.slice(before.end, last.start).search(/\r?\n/);
  return indentation !== undefined && lineEnd >= 0 && !spec.text.slice(before.end, before.end + lineEnd).includes('/*')
    ? [insert(before.end + lineEnd, `${indentation}yyterminate();`)]
    : [insert(before.end, ' yyterminate();')];
}
