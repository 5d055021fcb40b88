import { parseArgs, type ParseArgsConfig } from 'node:util';
import {
  DEFAULT_MAX_DFA_STATES,
  listOf,
  lookUpOption,
  nearestName,
  OPTION_SPELLINGS,
  parseOptionSetting,
  type Surroundings,
} from '../../../shared/src/service';
import { UsageError } from './terminal';

export interface Command {
  help: string;
  /** Returns the exit status. */
  run(args: string[]): number;
}

type Flags = NonNullable<ParseArgsConfig['options']>;

export const ANALYSIS_FLAGS = { option: { type: 'string', multiple: true }, 'max-states': { type: 'string' } } as const;
export const ANALYSIS_HELP = `  --option NAME[=VALUE]  an option that your build passes to flex, spelt as after %option
  --max-states N         the most states a DFA may have (default ${DEFAULT_MAX_DFA_STATES})`;

export const COMMON_FLAGS = { ...ANALYSIS_FLAGS, format: { type: 'string', default: 'text' } } as const;
export const COMMON_HELP = `  --format text|json     the form of the output\n${ANALYSIS_HELP}`;

export function unknownName(kind: string, name: string, known: Iterable<string>): UsageError {
  const near = nearestName(name, known);
  return new UsageError(`unknown ${kind} ${name}${near === undefined ? '' : `; did you mean ${near}?`}`);
}

export function parseFlags<Known extends Flags>(
  args: string[],
  options: Known,
): ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>> {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'option' && !Object.hasOwn(options, token.name))
      throw unknownName(
        'option',
        token.rawName,
        Object.keys(options).map((name) => `--${name}`),
      );
  }
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.split('\n')[0]);
  }
}

export function parseChoice<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === value);
  if (choice === undefined) throw new UsageError(`${flag} takes ${listOf(choices, 'or', 9)}, not ${value}`);
  return choice;
}

export function wantsJson(format: string): boolean {
  return parseChoice('--format', format, ['text', 'json']) === 'json';
}

export function positiveNumber(flag: string, value: string): number {
  if (!/^[1-9]\d{0,8}$/.test(value)) throw new UsageError(`${flag} takes a positive whole number, not ${value}`);
  return Number(value);
}

export function maxStatesOf(value: string | undefined): number | undefined {
  return value === undefined ? undefined : positiveNumber('--max-states', value);
}

export function expectOperands(operands: readonly string[], most: number): void {
  if (operands.length === 0) throw new UsageError('a spec file is needed');
  if (operands.length > most) throw new UsageError(`unexpected argument ${operands[most]}`);
}

export function surroundingsOf(values: { option?: string[]; 'max-states'?: string }): Surroundings {
  const options = (values.option ?? []).map(parseOptionSetting);
  const unknown = options.find(({ name }) => !lookUpOption(name).info);
  if (unknown) throw unknownName('%option', unknown.name, OPTION_SPELLINGS);
  return { options, maxDfaStates: maxStatesOf(values['max-states']) };
}
