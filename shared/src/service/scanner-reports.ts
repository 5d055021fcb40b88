// What flex's -v, -p and -b ask for.
import type { Analysis } from '../analysis';
import { plural } from '../base/wording';
import type { Plan } from '../codegen/plan';
import { ruleLine } from '../model/spec';
import { backUpsIn } from './back-ups';

const MAX_EXAMPLES = 200;

export function sizeReport({ spec, runtimeDfa, features }: Plan): string {
  const backend = features.mixed ? 'mixed' : features.direct ? 'direct' : 'table';
  const parts = [
    plural(spec.rules.length, 'rule'),
    plural(spec.conditions.all.length, 'start condition'),
    plural(runtimeDfa.stateCount - 1, 'state'),
    `${runtimeDfa.classCount} byte classes`,
  ];
  return `lexwright: ${parts.join(', ')}; ${backend} back end\n`;
}

export function performanceReport({ spec, features, splits }: Plan): string {
  const costs = [
    ...(features.reject ? ['REJECT makes the automaton larger, and each use of it goes over the match again.'] : []),
    ...(splits?.rules ?? []).map(
      (rule) =>
        `The rule on line ${ruleLine(spec, rule)} reads each match twice more, to find where its trailing context starts.`,
    ),
    ...(features.array ? ['%array copies every token.'] : []),
    ...(spec.options.isOn('always-interactive') ? ['always-interactive reads the input a byte at a time.'] : []),
  ];
  return costs.map((cost) => `lexwright: note: ${cost}\n`).join('');
}

export function backUpReport(analysis: Analysis): string {
  const sections = analysis.spec.conditions.all.flatMap((condition) => {
    const found = backUpsIn(analysis, condition, MAX_EXAMPLES);
    if (!found?.count) return [];
    const lines = found.examples.map(({ read, kept }) => `  after ${read}, back to ${kept}\n`);
    return `${condition.name} may back up from ${plural(found.count, 'state')}:\n${lines.join('')}`;
  });
  return sections.join('\n') || 'No backing up.\n';
}
