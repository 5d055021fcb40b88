// flex can pass a spec's last section through m4. Specs do that for a few macros that hide `yyscanner`; C macros can do the same.
import type { Spec } from '../model/spec';
import type { Refusal } from './refusals';

/** The macros, as `NAME=value`, or a refusal if the code needs more of m4. */
export function m4Macros(spec: Spec): string[] | Refusal {
  const ifReentrant = (text: string): string => (spec.options.isOn('reentrant') ? text : '');
  const macros = [
    `M4_YY_DECL_GUTS_VAR()=${ifReentrant('YYLW_GUTS')}`,
    `M4_YY_CALL_ONLY_ARG=${ifReentrant('yyscanner')}`,
    `M4_YY_CALL_LAST_ARG=${ifReentrant(', yyscanner')}`,
    'M4_YY_TABLES_VERIFY=0',
  ];
  const other = spec
    .code()
    .names()
    .find((name) => /^m4_/i.test(name) && !macros.some((macro) => macro.split(/[(=]/)[0] === name));
  return other === undefined
    ? macros
    : {
        message: `Lexwright does not run m4, so it cannot expand ${other}.`,
        span: spec.code().mentions(other)[0].token,
      };
}
