import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { addOption } from '../rewrite/additions';
import type { CheckContext } from './context';

export function missingYywrap({ spec }: CheckContext): Finding[] {
  const { options, tree } = spec;
  const separator = tree.separators.at(0);
  const symbol = `${options.value('prefix') ?? 'yy'}wrap`;
  const names = ['yywrap', 'yywarp', 'YY_SKIP_YYWRAP', symbol];
  // libfl has only the name without a prefix.
  const others = symbol === 'yywrap' ? 'another file or -lfl' : 'another file';
  if (!separator || options.isOff('yywrap') || options.isOn('c++') || names.some((name) => spec.code().uses(name)))
    return [];
  return [
    {
      code: 'missing-yywrap',
      span: separator,
      message: `The scanner calls ${symbol}() at the end of its input, and this file does not define it. Unless ${others} does, linking fails with "undefined reference to ${symbol}". For one input, add %option noyywrap.`,
      fixes: fix('likely', 'Add %option noyywrap', changing('options'), addOption(spec, 'noyywrap')),
    },
  ];
}
