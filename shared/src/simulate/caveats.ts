// Where a run can differ from the real scanner's, apart from the questions on its tokens.
import { listOf } from '../base/wording';
import type { Execution } from '../evaluate/execution';
import type { SpecProgram } from '../evaluate/program';
import { CONDITION_CHANGERS } from '../model/effects';
import { fileName } from '../model/neighbours';
import { neighbourChangingCondition } from '../model/neighbour-changes';
import { textAt } from '../syntax/c-tokens';

const READERS = ['scanf', 'fscanf', 'gets', 'fgets', 'getchar', 'getc', 'fgetc', 'fread', 'getline', 'read'];

export function caveats(program: SpecProgram, run: Execution): string[] {
  const code = program.spec.code();
  const outsider = [...code.namesLeadingTo(CONDITION_CHANGERS)].find(
    (name) =>
      code.routines.get(name)?.[0].kind === 'function' &&
      code.actionsLeadingTo([name]).size === 0 &&
      !['main', 'yywrap', 'YY_USER_ACTION', 'YY_USER_INIT'].some((caller) => code.namesLeadingTo([name]).has(caller)),
  );
  const setsStart = code.mentions('yy_start').some(({ passage, index }) => textAt(passage.tokens, index + 1) === '=');
  const neighbour = neighbourChangingCondition(program.spec);
  const reader = READERS.find((name) => run.foreignCalls.has(name));
  const macros = [...run.foreignCalls].filter((name) => /^[A-Z][A-Z_\d]+$/.test(name));
  const undefinedMacros = [...program.takenAsUndefined];
  return [
    outsider !== undefined &&
      `${outsider}() changes the start condition from outside the actions. That is not followed here.`,
    neighbour && `Code in ${fileName(neighbour)} changes the start condition. That is not followed here.`,
    setsStart && 'The code sets yy_start itself. That is not followed here.',
    code.routines.has('YY_INPUT') &&
      'The spec reads its input through its own YY_INPUT. Here the sample is taken as it is.',
    macros.length > 0 &&
      `${listOf(macros, 'and', 4)} may be ${macros.length > 1 ? 'macros' : 'a macro'} of another file. Here that leaves the scanner as it is.`,
    reader !== undefined && `The program also reads input with ${reader}(). Here the scanner gets all of the sample.`,
    undefinedMacros.length > 0 &&
      `The code tests ${listOf(undefinedMacros, 'and', 4)}, which a header or a compiler flag may define. Here ${undefinedMacros.length > 1 ? 'they are' : 'it is'} undefined.`,
    run.memory.hasOverrun && 'The code reads or writes outside an array. What a real scanner does then is undefined.',
    run.buffer.hasUnknownByte && 'The code writes something unknown into yytext. Here the text stays as it was.',
    ...run.notes,
  ].filter((note) => typeof note === 'string');
}
