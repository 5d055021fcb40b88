import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { addOption } from '../rewrite/additions';
import type { CheckContext } from './context';

export function missingYywrap({ spec }: CheckContext): Finding[] {
  const { options, tree } = spec;
  const separator = tree.separators.at(0);
  const names = ['yywrap', 'yywarp', 'YY_SKIP_YYWRAP', `${options.value('prefix') ?? 'yy'}wrap`];
  if (!separator || options.isOff('yywrap') || options.isOn('c++') || names.some((name) => spec.code().uses(name)))
    return [];
  return [
    {
      code: 'missing-yywrap',
      span: separator,
      message:
        'The scanner calls yywrap() at the end of its input, and this file does not define it. Unless another file or -lfl does, linking fails with "undefined reference to yywrap". For one input, add %option noyywrap.',
      fixes: fix('likely', 'Add %option noyywrap', changing('options'), addOption(spec, 'noyywrap')),
    },
  ];
}
