import { rowOf } from '../automata/dfa';
import { cached, indices } from '../base/collections';
import { ruleLine } from '../model/spec';
import { transitionsFrom, type RuntimeDfa } from './runtime-dfa';
import type { KeywordTable } from './keyword-table';
import { packTable } from './packing';
import type { Plan } from './plan';
import type { Writer } from './writer';

/** Up to this many entries, a plain table is small enough to be worth its speed. */
const MAX_PLAIN_ENTRIES = 48 * 1024;

export function writeTables(out: Writer, plan: Plan): void {
  const { spec, features } = plan;
  const runtimeDfa = withSentinelClass(plan.runtimeDfa);
  out.line();
  out.line(`#define YYLW_CLASS_COUNT ${runtimeDfa.classCount}`);
  out.line(`#define YYLW_NUL_CLASS ${plan.runtimeDfa.classOf[0]}`);
  out.line(`#define YYLW_FIRST_FINAL_STATE ${runtimeDfa.firstFinal}`);
  out.table(
    'yylw_classes',
    runtimeDfa.classOf,
    'The class of each byte. NUL may end the buffer, so here it has a class that stops every state.',
  );
  out.table(
    'yylw_start_states',
    [0, ...runtimeDfa.starts],
    'The first state for each value of yy_start, then the one for the start of a line.',
  );
  out.table(
    'yylw_accepts',
    runtimeDfa.accepts.map((rules) => rules.at(0) ?? 0),
    'The rule that each state accepts, or 0.',
  );
  if ((!plan.code || plan.code.codedStates) && runtimeDfa.next.length <= MAX_PLAIN_ENTRIES) {
    out.table(
      'yylw_transitions',
      runtimeDfa.next,
      'The next state for each state and class. State 0 is the dead state.',
    );
    out.line(
      '#define YYLW_NEXT(yylw_state, yylw_class) yylw_transitions[(yylw_state) * YYLW_CLASS_COUNT + (yylw_class)]',
    );
  } else writePacked(out, runtimeDfa);
  if (plan.code?.keywords) writeKeywords(out, plan.code.keywords.table);
  if (features.reject) writeAcceptLists(out, runtimeDfa);
  if (features.debug)
    out.table('yylw_rule_lines', [0, ...spec.rules.map((rule) => ruleLine(spec, rule))], 'The line of each rule.');
  if (plan.splits) {
    const { dfa } = plan.splits;
    const states = indices(dfa.stateCount);
    out.line(`#define YYLW_SPLIT_CLASS_COUNT ${dfa.alphabet.classCount}`);
    out.table(
      'yylw_split_classes',
      dfa.alphabet.classOf,
      'The automata that split a match into its head and its trailing context: their byte classes,',
    );
    out.table(
      'yylw_split_next',
      [
        ...dfa.alphabet.samples.map(() => 0),
        ...states.flatMap((state) => [...rowOf(dfa, state)].map((target) => target + 1)),
      ],
      'their transitions,',
    );
    out.table(
      'yylw_split_accepts',
      [0, ...states.map((state) => Number(dfa.acceptOf[state] !== 0))],
      'and their accepting states.',
    );
  }
}

function withSentinelClass(runtimeDfa: RuntimeDfa): RuntimeDfa {
  const classCount = runtimeDfa.classCount + 1;
  const next = new Int32Array(runtimeDfa.stateCount * classCount);
  for (let state = 0; state < runtimeDfa.stateCount; state++)
    next.set(transitionsFrom(runtimeDfa, state), state * classCount);
  return { ...runtimeDfa, classCount, next, classOf: Array.from(runtimeDfa.classOf).with(0, runtimeDfa.classCount) };
}

function writePacked(out: Writer, runtimeDfa: RuntimeDfa): void {
  const { rows, rowStarts, bases, owners, targets } = packTable(runtimeDfa);
  out.table('yylw_rows', rows, 'Full rows of next states, by class. State 0 is the dead state.');
  out.table('yylw_row_of', rowStarts, 'The full row that each state is most like.');
  out.table('yylw_base_of', bases, 'Where each state keeps its differences from that row, in the next two tables.');
  out.table('yylw_owners', owners, 'The state that each slot belongs to.');
  out.table('yylw_targets', targets, 'The next state in each slot.');
  out.line(
    '#define YYLW_NEXT(yylw_state, yylw_class) (yylw_owners[yylw_base_of[yylw_state] + (yylw_class)] == (yylw_state) \\',
  );
  out.line(
    '    ? yylw_targets[yylw_base_of[yylw_state] + (yylw_class)] : yylw_rows[yylw_row_of[yylw_state] + (yylw_class)])',
  );
}

function writeKeywords(out: Writer, table: KeywordTable): void {
  const { ignoresCase, multipliers, bucketBits, slotBits, moves, keys, rules, columns } = table;
  // C89 has no literal of 64 bits.
  const constant = (value: bigint): string =>
    `((uint64_t) 0x${(value >> 32n).toString(16)}u << 32 | 0x${BigInt.asUintN(32, value).toString(16)}u)`;
  const product = (part: string, multiplier: bigint): string =>
    `(${part}${ignoresCase ? ' | YYLW_EACH_BYTE(0x20)' : ''}) * ${constant(multiplier)}`;
  out.table('yylw_keyword_moves', moves, 'The perfect hash of the keywords: how far the slots of each bucket move,');
  out.table('yylw_keyword_keys', keys, "the first bytes of each slot's word,");
  out.table('yylw_keyword_rules', rules, "and each slot's rule plus one, in a column for each set of start states.");
  const hasColumns = columns.some((column) => column !== 0);
  if (hasColumns) out.table('yylw_keyword_columns', [0, ...columns], 'Where the column of each start state begins.');
  out.line(
    `#define YYLW_COLUMN(yylw_first) ${hasColumns ? 'yylw_keyword_columns[yylw_first]' : '((void) (yylw_first), 0u)'}`,
  );
  out.line(`#define YYLW_BUCKET_BITS ${bucketBits}`);
  out.line(`#define YYLW_SLOT_BITS ${slotBits}`);
  const parts = ['yylw_a', 'yylw_b', 'yylw_c', 'yylw_d'];
  out.line(`#define YYLW_HASH(${parts.join(', ')}) \\`);
  out.line(`    (${parts.map((part, index) => product(part, multipliers[index])).join(' \\\n    + ')})`);
}

function writeAcceptLists(out: Writer, { accepts }: RuntimeDfa): void {
  const lists: number[] = [];
  const offsets = new Map<readonly number[], number>();
  const offsetOf = accepts.map((rules) => cached(offsets, rules, () => lists.push(...rules, 0) - rules.length - 1));
  out.table('yylw_accept_lists', lists, 'For REJECT: lists of rules, best first, each ended by 0.');
  out.table('yylw_accept_list_of', offsetOf, 'The list of the rules that each state accepts.');
}
