import { changing } from '../base/changes';
import { withSuggestion, type Finding } from '../base/finding';
import { span as spanFrom, type Span } from '../base/span';
import type { OptionNode } from '../syntax/tree';
import { lookUpOption, OPTION_SPELLINGS } from './option-table';

/** An option as `%option` spells it, given on the command line. */
export interface OptionSetting {
  name: string;
  value?: string;
}

/** From `name` or `name=value`. */
export function parseOptionSetting(text: string): OptionSetting {
  const equals = text.indexOf('=');
  return equals < 0
    ? { name: text }
    : { name: text.slice(0, equals), value: text.slice(equals + 1).replace(/^"(.*)"$/, '$1') };
}

const IMPLIED: Partial<Record<string, [string, boolean][]>> = {
  'always-interactive': [['interactive', true]],
  'never-interactive': [['interactive', false]],
  'bison-locations': [['bison-bridge', true]],
  main: [['yywrap', false]],
  unicode: [['8bit', true]],
  full: [
    ['read', true],
    ['ecs', false],
    ['meta-ecs', false],
  ],
  fast: [
    ['read', true],
    ['ecs', false],
    ['meta-ecs', false],
  ],
};

/** Pairs that flex refuses to combine. */
const CONFLICTS = [
  ['lex-compat', 'c++'],
  ['lex-compat', 'full'],
  ['lex-compat', 'fast'],
  ['lex-compat', 'reentrant'],
  ['lex-compat', 'bison-bridge'],
  ['full', 'fast'],
  ['full', 'interactive'],
  ['fast', 'interactive'],
  ['full', 'meta-ecs'],
  ['fast', 'meta-ecs'],
  ['c++', 'fast'],
  ['c++', 'reentrant'],
  ['c++', 'bison-bridge'],
] as const;

/** Where a fault is shown if its options all come from outside the spec. */
const START_OF_SPEC = spanFrom(0, 0);

export class Options {
  private readonly settings = new Map<string, { sense: boolean; value?: string; span?: Span }>();

  /** As in flex, the spec's own options win over those from outside. */
  constructor(outside: readonly OptionSetting[], nodes: readonly OptionNode[], findings: Finding[]) {
    for (const setting of outside) this.set(setting);
    for (const node of nodes) {
      const fault = faultIn(node);
      if (fault) findings.push(fault);
      this.set(node, node);
    }
    this.reportConflicts(findings);
    this.settleClassOptions(findings);
    if (this.isOn('lex-compat')) for (const name of ['array', 'yylineno', 'noread']) this.set({ name });
  }

  isOn(name: string): boolean {
    return this.settings.get(name)?.sense === true;
  }

  /** Whether the option was turned off, rather than left alone. */
  isOff(name: string): boolean {
    return this.settings.get(name)?.sense === false;
  }

  value(name: string): string | undefined {
    return this.settings.get(name)?.value;
  }

  spanOf(name: string): Span | undefined {
    return this.settings.get(name)?.span;
  }

  /** Full tables without byte classes make flex's alphabet 7-bit, unless the spec says otherwise. */
  get sevenBit(): boolean {
    const uncompressed = (this.isOn('full') || this.isOn('fast')) && !this.isOn('ecs');
    return this.isOff('8bit') || (uncompressed && !this.isOn('8bit'));
  }

  private set({ name: spelling, value }: OptionSetting, span?: Span): void {
    const found = lookUpOption(spelling);
    const [name, sense] = found.info?.alias
      ? [found.info.alias[0], found.info.alias[1] === found.sense]
      : [found.name, found.sense];
    this.settings.set(name, { sense, value, span });
    if (sense)
      for (const [implied, impliedSense] of IMPLIED[name] ?? [])
        this.settings.set(implied, { sense: impliedSense, span });
  }

  private settleClassOptions(findings: Finding[]): void {
    if (this.value('yyclass') !== undefined && !this.isOn('c++')) {
      findings.push({
        code: 'bad-option',
        span: this.spanOf('yyclass') ?? START_OF_SPEC,
        message: 'The option yyclass needs a C++ scanner. Add %option c++, even if your build passes -+.',
      });
    }
    if (this.isOn('array') && this.isOn('c++')) {
      findings.push({
        code: 'bad-option',
        severity: 'warning',
        span: this.spanOf('array') ?? this.spanOf('c++') ?? START_OF_SPEC,
        message: 'In a C++ scanner class yytext is always a pointer, so %array has no effect.',
      });
      this.set({ name: 'pointer' });
    }
  }

  private reportConflicts(findings: Finding[]): void {
    for (const [first, second] of CONFLICTS) {
      // Among flags, a later table layout can replace an earlier one. Nothing settles a conflict with c++.
      const fallback = first === 'c++' || second === 'c++' ? START_OF_SPEC : undefined;
      const span = this.spanOf(second) ?? this.spanOf(first) ?? fallback;
      if (!span || !this.isOn(first) || !this.isOn(second)) continue;
      findings.push({
        code: 'bad-option',
        span,
        message: `The options ${first} and ${second} cannot be used together.`,
      });
    }
  }
}

function faultIn(node: OptionNode): Finding | undefined {
  const { name, info } = lookUpOption(node.name);
  if (!info) {
    return withSuggestion(
      { code: 'unknown-option', span: node, message: `There is no option ${node.name}.` },
      node.name,
      node,
      OPTION_SPELLINGS,
      changing('options'),
    );
  }
  if (info.takesValue && node.value === undefined)
    return { code: 'bad-option', span: node, message: `The option ${name} needs a value: ${name}="…".` };
  if (!info.takesValue && node.value !== undefined)
    return { code: 'bad-option', span: node, message: `The option ${name} takes no value.` };
  if (name === 'prefix' && !/^(?:[A-Za-z_]\w*)?$/.test(node.value ?? '')) {
    return {
      code: 'bad-option',
      span: node,
      message: 'A prefix starts C names, so it can hold only letters, digits and _.',
    };
  }
  if (info.ours)
    return {
      code: 'flex-rejects',
      severity: 'hint',
      span: node,
      message: `The option ${name} is Lexwright's own, so flex will refuse this spec.`,
    };
  if (!info.later) return undefined;
  return {
    code: 'flex-rejects',
    severity: 'information',
    span: node,
    message: `flex 2.6.4 does not know the option ${node.name}; later versions do.`,
  };
}
