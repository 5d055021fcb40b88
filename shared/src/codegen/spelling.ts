// The run-time and the planned code are written once, as reentrant C. A spelling turns each line of that into the
// scanner's own form: it decides where the state lives, and how a function is told which scanner it works on.
import { ClassSpelling } from './class-spelling';

export type ScannerForm = 'global' | 'reentrant' | 'class';

/** Takes the lines of a file in their order. */
export type Spelling = (code: string) => string;

export function spellingOf(form: ScannerForm): Spelling {
  if (form === 'reentrant') return (code) => code.replace('YYLW_FIELD ', '');
  if (form === 'global') return withGlobalState;
  const spelling = new ClassSpelling();
  return (code) => spelling.spell(code);
}

function withGlobalState(code: string): string {
  return code
    .replace(/^ *YYLW_GUTS;\n?/gm, '')
    .replace(/^ *YYLW_FIELD/, 'static')
    .replaceAll('(yyscan_t yyscanner)', '(void)')
    .replace(/, (?:yyscan_t )?yyscanner\)/g, ')')
    .replaceAll('(yyscanner)', '()')
    .replaceAll('yyg->', '');
}
