// The direct-coded back end: each state is a label, and each transition a jump.
// No state takes a NUL. At a NUL, which may end the buffer, the run-time matches the token again from its tables.
import { ByteSet } from '../base/byte-set';
import { addIfNew, indices, pushTo } from '../base/collections';
import { openConditionals } from '../syntax/c-tokens';
import { ByteTests, cByte } from './byte-tests';
import type { Plan } from './plan';
import type { RuntimeDfa } from './runtime-dfa';

interface DirectCode {
  lines: string[];
  tests: ByteTests;
  /** The rules that the states jump to by label. */
  enteredRules: Set<number>;
}

/** With more targets than this, a state jumps through a switch. */
const MAX_TESTS = 4;
const ADVANCE = 'yy_ch = (unsigned char) *++yy_cp;';
/** Runs over a smaller set, such as digits or blanks, are usually too short to gain from vectors. */
const MIN_VECTOR_SET = 17;
/** With more start states than this, their jump tables would crowd the cache. */
const MAX_JUMP_TABLES = 12;

export function directCode(plan: Plan): DirectCode {
  return new StateWriter(plan).write();
}

class StateWriter {
  private readonly runtimeDfa: RuntimeDfa;
  private readonly tests = new ByteTests();
  private readonly enteredRules = new Set<number>();
  private readonly usedLabels = new Set<string>();
  private readonly acceptedRules = new Set<number>();
  /** For each state, the bytes that lead to each live successor. */
  private readonly edges: Map<number, ByteSet>[];
  /** If the preprocessor may remove a rule's case, its label cannot be relied on. */
  private readonly jumpsToRules: boolean;

  private readonly tracksLineStart: boolean;

  constructor({ runtimeDfa, spec, features }: Plan) {
    this.tracksLineStart = features.bol;
    this.runtimeDfa = runtimeDfa;
    this.edges = indices(runtimeDfa.stateCount).map((state) => {
      const bytes = new Map<number, number[]>();
      for (let byte = 1; byte < 256; byte++) pushTo(bytes, this.step(state, byte), byte);
      bytes.delete(0);
      return new Map([...bytes].map(([target, members]) => [target, ByteSet.of(members)]));
    });
    const owners = [
      ...spec.tree.code.filter(({ place }) => place === 'between-rules'),
      ...spec.tree.rules.map(({ action }) => action),
    ];
    this.jumpsToRules = owners.every((owner) => openConditionals(spec.code().tokensOf(owner)) === 0);
  }

  write(): DirectCode {
    const starts = [...new Set(this.runtimeDfa.starts)];
    const others = this.runtimeDfa.starts.flatMap((state, index) =>
      state === starts[0] || (index % 2 === 1 && !this.tracksLineStart)
        ? []
        : `case ${index + 1}: ${this.jump(`yy_state_${state}`)}`,
    );
    const lines = others.length > 0 ? ['switch (yy_first) {', ...others, 'default: break;', '}'] : [];
    for (const state of this.reachableFrom(starts)) lines.push(...this.state(state, starts.includes(state)));
    for (const rule of [...this.acceptedRules].sort((a, b) => a - b)) {
      lines.push(`yy_accept_${rule}:`, `if (YY_RARELY(yy_ch == 0)) ${this.jump('yy_careful')}`, this.toRule(rule));
    }
    if (this.usedLabels.has('yy_back_up'))
      lines.push('yy_back_up:', 'if (yy_ch != 0) {', '    yy_cp = yy_marker;', '    goto yy_matched;', '}');
    lines.push('yy_careful:');
    const kept = lines.filter((line) => !/^\w+:$/.test(line) || this.usedLabels.has(line.slice(0, -1)));
    return {
      lines: kept.map((line) => (line.startsWith('#') ? '' : /^\w+:$/.test(line) ? '    ' : '        ') + line),
      tests: this.tests,
      enteredRules: this.enteredRules,
    };
  }

  private step(state: number, byte: number): number {
    return this.runtimeDfa.next[state * this.runtimeDfa.classCount + this.runtimeDfa.classOf[byte]];
  }

  private ruleOf(state: number): number | undefined {
    return this.runtimeDfa.accepts[state].at(0);
  }

  /** Depth first, so that the states of one keyword stand together. */
  private reachableFrom(starts: readonly number[]): Set<number> {
    const order = new Set<number>();
    const stack = starts.toReversed();
    for (let state = stack.pop(); state !== undefined; state = stack.pop()) {
      if (addIfNew(order, state)) stack.push(...[...this.edges[state].keys()].reverse());
    }
    return order;
  }

  private jump(label: string): string {
    this.usedLabels.add(label);
    return `goto ${label};`;
  }

  private toRule(rule: number): string {
    if (!this.jumpsToRules) return `yy_act = ${rule}; goto yy_matched;`;
    this.enteredRules.add(rule);
    return `yy_act = ${rule}; goto yy_rule_${rule};`;
  }

  /** Where a state goes when no transition fits. */
  private stop(state: number, isStart: boolean): string {
    const rule = this.ruleOf(state);
    if (rule === undefined) return this.jump(isStart ? 'yy_careful' : 'yy_back_up');
    this.acceptedRules.add(rule);
    return this.jump(`yy_accept_${rule}`);
  }

  private state(state: number, isStart: boolean): string[] {
    const rule = this.ruleOf(state);
    const label = `yy_state_${state}:`;
    if (state >= this.runtimeDfa.firstFinal && rule !== undefined) return [label, `++yy_cp; ${this.toRule(rule)}`];
    const edges = new Map(this.edges[state]);
    const loop = edges.get(state);
    edges.delete(state);
    const lines = [label, ...(loop ? this.loop(state, loop) : isStart ? [] : [ADVANCE])];
    if ((isStart || rule !== undefined) && [...edges.keys()].some((target) => this.ruleOf(target) === undefined)) {
      lines.push(
        isStart ? 'yy_act = YY_NUM_RULES; yy_marker = yy_cp + 1;' : `yy_act = ${rule ?? 0}; yy_marker = yy_cp;`,
      );
    }
    const hasTable = isStart && edges.size > MAX_TESTS && new Set(this.runtimeDfa.starts).size <= MAX_JUMP_TABLES;
    return [...lines, ...(hasTable ? this.jumpTable(state) : []), ...this.dispatch(state, edges, isStart)];
  }

  private loop(state: number, bytes: ByteSet): string[] {
    const skipper = bytes.members.length >= MIN_VECTOR_SET ? this.tests.skipper(bytes) : undefined;
    const [test, again] = [this.tests.membership(bytes), this.jump(`yy_state_${state}`)];
    if (skipper === undefined) return [ADVANCE, `if (${test}) ${again}`];
    return [
      `yy_cp = ${skipper}(yy_cp + 1, yyg->yy_limit);`,
      'yy_ch = (unsigned char) *yy_cp;',
      `if (YY_AFTER_SKIP(${test})) ${again}`,
    ];
  }

  /** One indirect jump. A compiler makes several branches of a switch, and each of them can be mispredicted. */
  private jumpTable(state: number): string[] {
    const labels = ByteSet.all.members.map((byte) =>
      byte === 0 ? '&&yy_careful,' : `&&yy_state_${this.step(state, byte)},`,
    );
    const rows = indices(Math.ceil(256 / 7)).map((row) => `    ${labels.slice(7 * row, 7 * row + 7).join(' ')}`);
    return [
      '#ifdef YY_JUMP',
      '{ __extension__ static void *const yy_labels[256] = {',
      ...rows,
      '  }; YY_JUMP(yy_labels[yy_ch]); }',
      '#endif',
    ];
  }

  private dispatch(state: number, edges: Map<number, ByteSet>, isStart: boolean): string[] {
    const go = (target: number): string => this.jump(`yy_state_${target}`);
    const stop = this.stop(state, isStart);
    const bySize = [...edges].sort(([, a], [, b]) => a.members.length - b.members.length);
    if (bySize.length <= MAX_TESTS) {
      // The bytes that earlier tests took can join the last set, which often makes it one that other states have too.
      const widened = (index: number): ByteSet =>
        index === bySize.length - 1 && index > 0 && bySize[index][1].members.length > 8
          ? bySize.map(([, bytes]) => bytes).reduce((a, b) => a.union(b))
          : bySize[index][1];
      return [...bySize.map(([target], index) => `if (${this.tests.membership(widened(index))}) ${go(target)}`), stop];
    }
    const taken = bySize.reduce((sum, [, bytes]) => sum + bytes.members.length, 0);
    const [widest, widestBytes] = bySize[bySize.length - 1];
    const cases = (bytes: readonly number[], jump: string): string[] => {
      const rows = indices(Math.ceil(bytes.length / 9)).map((row) =>
        bytes
          .slice(9 * row, 9 * row + 9)
          .map((byte) => `case ${cByte(byte)}:`)
          .join(' '),
      );
      return rows.with(-1, `${rows[rows.length - 1]} ${jump}`);
    };
    const widestIsDefault = widestBytes.members.length > 256 - taken;
    const listed = (widestIsDefault ? bySize.slice(0, -1) : bySize).sort(([, a], [, b]) => a.members[0] - b.members[0]);
    const rest = ByteSet.all.members.filter((byte) => byte === 0 || this.step(state, byte) === 0);
    return [
      'switch (yy_ch) {',
      ...listed.flatMap(([target, bytes]) => cases(bytes.members, go(target))),
      ...(widestIsDefault ? cases(rest, stop) : []),
      `default: ${widestIsDefault ? go(widest) : stop}`,
      '}',
    ];
  }
}
