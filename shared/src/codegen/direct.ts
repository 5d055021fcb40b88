// Spells the states that are code: each is a label, and each transition a jump.
import { ByteSet } from '../base/byte-set';
import { indices } from '../base/collections';
import type { SoundRule } from '../model/spec';
import { ByteTests, cByte } from './byte-tests';
import type { CodePlan } from './code-plan';
import { KEY_LENGTH } from './keyword-table';
import type { Plan } from './plan';
import { RuleKinds } from './rule-kinds';
import { BY_TABLE, planStates, startRows, type PlannedState } from './state-plan';

interface DirectCode {
  lines: string[];
  tests: ByteTests;
  /** The rules that the states jump to by label. */
  enteredRules: Set<number>;
}

const ADVANCE = 'yylw_ch = (unsigned char) *++yy_cp;';

const SAVE_DEFAULT = 'yy_act = YY_NUM_RULES; yylw_marker = yy_cp + 1;';

function labelOf(state: number): string {
  return state === BY_TABLE ? 'yylw_by_table' : `yylw_state_${state}`;
}

export function directCode(plan: Plan, code: CodePlan): DirectCode {
  return new StateWriter(plan, code).write();
}

class StateWriter {
  private readonly tests = new ByteTests();
  private readonly enteredRules = new Set<number>();
  private readonly usedLabels = new Set<string>();
  private readonly acceptedRules = new Set<number>();
  private readonly kinds: RuleKinds;
  private readonly jumpsToRules: boolean;

  constructor(
    private readonly plan: Plan,
    private readonly code: CodePlan,
  ) {
    this.kinds = new RuleKinds(plan);
    this.jumpsToRules = this.kinds.areAllCompiled;
  }

  write(): DirectCode {
    const { keywords } = this.code;
    const states = planStates(this.code);
    const rows = startRows(this.plan, this.code, states);
    const lines = [...(rows ? this.jumpTable(rows) : []), ...this.startSwitch()];
    for (const state of states) lines.push(...this.state(state, rows === undefined));
    for (const rule of [...this.acceptedRules].sort((a, b) => a - b)) {
      lines.push(
        `yylw_accept_${rule}:`,
        `if (YYLW_RARELY(yylw_ch == 0)) ${this.jump('yylw_careful')}`,
        this.accept(rule),
      );
    }
    const hosts = [...(keywords?.hosts ?? [])];
    if (this.usedLabels.has('yylw_back_up')) {
      const lookups = [...new Set([...hosts, ...(keywords ? [keywords.madeUpRule] : [])])].map(
        (host) => `if (yy_act == ${host}) ${this.accept(host)}`,
      );
      lines.push(
        'yylw_back_up:',
        'if (yylw_ch == 0) goto yylw_careful;',
        'yy_cp = yylw_marker;',
        ...lookups,
        'goto yylw_matched;',
      );
    }
    for (const host of hosts) if (this.usedLabels.has(`yylw_look_up_${host}`)) lines.push(...this.lookUp(host));
    const kept = lines.filter((line) => !/^\w+:$/.test(line) || this.usedLabels.has(line.slice(0, -1)));
    return {
      lines: kept.map((line) => (line.startsWith('#') ? '' : /^\w+:$/.test(line) ? '    ' : '        ') + line),
      tests: this.tests,
      enteredRules: this.enteredRules,
    };
  }

  private startSwitch(): string[] {
    const { starts } = this.code.dfa;
    const others = starts.flatMap((state, index) =>
      state === starts[0] || (index % 2 === 1 && !this.plan.features.bol) ? [] : `case ${index + 1}: ${this.go(state)}`,
    );
    return others.length > 0 ? ['switch (yylw_first) {', ...others, 'default: break;', '}'] : [];
  }

  private jump(label: string): string {
    this.usedLabels.add(label);
    return `goto ${label};`;
  }

  private accept(rule: number): string {
    const { keywords } = this.code;
    if (keywords?.hosts.has(rule)) return this.jump(`yylw_look_up_${rule}`);
    return rule === keywords?.madeUpRule ? 'goto yylw_by_table;' : this.toRule(rule);
  }

  private lookUp(host: number): string[] {
    const rule = this.plan.spec.rules.at(host - 1) as SoundRule | undefined;
    return [
      `yylw_look_up_${host}:`,
      `if (YYLW_RARELY(yyg->yylw_limit - yy_bp < ${KEY_LENGTH})) goto yylw_by_table;`,
      `yy_act = YYLW_KEYWORD(${rule ? host : 0});`,
      'if (YYLW_RARELY(yy_act == 0)) goto yylw_by_table;',
      ...(rule && !this.kinds.returnOf(rule) ? [`if (yy_act == ${host}) { ${this.toRule(host)} }`] : []),
      'goto yylw_shared;',
    ];
  }

  private toRule(rule: number): string {
    const sound = this.plan.spec.rules.at(rule - 1) as SoundRule | undefined;
    if (this.code.sharesCases && sound && this.kinds.returnOf(sound)?.key === '')
      return `yy_act = ${rule}; goto yylw_shared;`;
    if (!this.jumpsToRules) return `yy_act = ${rule}; goto yylw_matched;`;
    this.enteredRules.add(rule);
    return `yy_act = ${rule}; goto yylw_rule_${rule};`;
  }

  /** Where a state goes when no transition fits. */
  private stop({ rule, isStart, wideEdges }: PlannedState): string {
    if (rule === undefined) return this.jump(isStart ? 'yylw_careful' : 'yylw_back_up');
    if (wideEdges.length > 0) return this.accept(rule);
    this.acceptedRules.add(rule);
    return this.jump(`yylw_accept_${rule}`);
  }

  private state(state: PlannedState, mayHaveTable: boolean): string[] {
    const { number, isStart, rule, isFinal, loop, savesMatch, dispatch } = state;
    const label = `yylw_state_${number}:`;
    if (isFinal && rule !== undefined) return [label, `++yy_cp; ${this.accept(rule)}`];
    const save = isStart ? SAVE_DEFAULT : `yy_act = ${rule ?? 0}; yylw_marker = yy_cp;`;
    const wideTests = this.wideTests(state, rule === undefined || savesMatch ? [] : [save]);
    return [
      label,
      ...(loop ? this.loop(number, loop) : isStart ? [] : [ADVANCE]),
      ...(savesMatch ? [save] : []),
      ...(dispatch === 'table' && mayHaveTable ? this.jumpTable([state]) : []),
      ...(dispatch === 'tests' ? this.testsInTurn(state, wideTests) : [...wideTests, ...this.switchOver(state)]),
    ];
  }

  /** The same test finds a NUL, which then needs none of its own. */
  private wideTests(state: PlannedState, before: readonly string[]): string[] {
    if (state.wideEdges.length === 0) return [];
    const test = 'if (YYLW_RARELY((signed char) yylw_ch <= 0))';
    if (state.wideEdges[0].target === BY_TABLE) return [`${test} ${this.go(BY_TABLE)}`];
    const tests = state.wideEdges.map(({ bytes, target }) => `if (${this.tests.membership(bytes)}) ${this.go(target)}`);
    const body = [...before, ...tests, 'if (yylw_ch == 0) goto yylw_careful;'];
    return [`${test} {`, ...body.map((line) => `    ${line}`), '}'];
  }

  private loop(state: number, { bytes, isWide }: NonNullable<PlannedState['loop']>): string[] {
    const skipper = isWide ? this.tests.skipper(bytes) : undefined;
    if (skipper === undefined) return [ADVANCE, `if (${this.tests.membership(bytes)}) ${this.go(state)}`];
    return [`yy_cp = ${skipper}(yy_cp + 1, yyg->yylw_limit);`, 'yylw_ch = (unsigned char) *yy_cp;'];
  }

  private go(state: number): string {
    return this.jump(labelOf(state));
  }

  /** One indirect jump. A compiler makes several branches of a switch, and each of them can be mispredicted. */
  private jumpTable(states: readonly PlannedState[]): string[] {
    const labels = states.flatMap(({ edges }) => {
      const row = ByteSet.all.members.map(() => '&&yylw_careful,');
      for (const { bytes, target } of edges) for (const byte of bytes.members) row[byte] = `&&${labelOf(target)},`;
      return row;
    });
    const rows = indices(Math.ceil(labels.length / 6)).map(
      (row) => `    ${labels.slice(6 * row, 6 * row + 6).join(' ')}`,
    );
    const isForAll = states.length > 1;
    const rowStart = isForAll ? `(unsigned) (yylw_first - 1) * ${this.plan.features.bol ? 256 : 128} + ` : '';
    return [
      '#ifdef YYLW_JUMP',
      ...(isForAll && states.some(({ savesMatch }) => savesMatch) ? [SAVE_DEFAULT] : []),
      `{ __extension__ static void *const yylw_labels[${labels.length}] = {`,
      ...rows,
      `  }; YYLW_JUMP(yylw_labels[${rowStart}yylw_ch]); }`,
      '#endif',
    ];
  }

  private testsInTurn(state: PlannedState, wideTests: readonly string[]): string[] {
    const { edges } = state;
    // The bytes that earlier tests took can join the last set, which often makes it one that other states have too.
    const widened = (index: number): ByteSet =>
      index === edges.length - 1 && index > 0 && edges[index].bytes.members.length > 8
        ? edges.map(({ bytes }) => bytes).reduce((a, b) => a.union(b))
        : edges[index].bytes;
    const stop = this.stop(state);
    return [
      ...edges.map(({ target }, index) => `if (${this.tests.membership(widened(index))}) ${this.go(target)}`),
      ...wideTests,
      stop,
    ];
  }

  private switchOver(state: PlannedState): string[] {
    const { edges, loop } = state;
    const stop = this.stop(state);
    const taken = edges.map(({ bytes }) => bytes).reduce((a, b) => a.union(b));
    const widest = edges[edges.length - 1];
    const cases = (bytes: readonly number[], jump: string): string[] => {
      const rows = indices(Math.ceil(bytes.length / 9)).map((row) =>
        bytes
          .slice(9 * row, 9 * row + 9)
          .map((byte) => `case ${cByte(byte)}:`)
          .join(' '),
      );
      return rows.with(-1, `${rows[rows.length - 1]} ${jump}`);
    };
    const widestIsDefault = widest.bytes.members.length > 256 - taken.members.length;
    const listed = (widestIsDefault ? edges.slice(0, -1) : edges).toSorted(
      (a, b) => a.bytes.members[0] - b.bytes.members[0],
    );
    const rest = taken.union(loop?.bytes ?? ByteSet.none).complement();
    return [
      'switch (yylw_ch) {',
      ...listed.flatMap(({ target, bytes }) => cases(bytes.members, this.go(target))),
      ...(widestIsDefault ? cases(rest.members, stop) : []),
      `default: ${widestIsDefault ? this.go(widest.target) : stop}`,
      '}',
    ];
  }
}
