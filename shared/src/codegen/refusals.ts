import type { Span } from '../base/span';
import type { Spec } from '../model/spec';

export interface Refusal {
  message: string;
  /** Missing if the option came from the command line. */
  span?: Span;
}

const UNSUPPORTED: [option: string, sense: boolean, what: string][] = [
  ['tables-file', true, 'serialized tables (option tables-file)'],
  ['tables-verify', true, 'serialized tables (option tables-verify)'],
  ['emit', true, 'scanners for other targets (option emit)'],
  ['rewrite', true, 'scanners for other targets (option rewrite)'],
  ['yyread', false, 'scanners that call your own yyread (option noyyread); define YY_INPUT'],
  ['yypanic', false, 'scanners that call your own yypanic (option noyypanic); define YY_FATAL_ERROR'],
];

/** Why a valid spec cannot be generated, if it asks for something that Lexwright does not write. */
export function refusalOf({ options }: Spec): Refusal | undefined {
  const found = UNSUPPORTED.find(([name, sense]) => (sense ? options.isOn(name) : options.isOff(name)));
  return (
    found && {
      message: `Lexwright does not generate ${found[2]}. Use flex for this spec; checking and editing it still work.`,
      span: options.spanOf(found[0]),
    }
  );
}
