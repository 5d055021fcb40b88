import type { ShownRun } from '../../panels/preview-messages';
import { element, fill } from '../page';

const UNKNOWN = '‹?›';
/** More would make the page slow to lay out. */
const MAX_SHOWN = 200_000;

/** What the program prints, really or in the simulation. */
export class Output {
  readonly node = element('section', { class: 'output', hidden: '', 'aria-label': 'Output', tabindex: '0' });

  show(simulated: string, run: ShownRun | undefined): void {
    const whole = run ? (run.output ?? '') : simulated;
    const text = whole.slice(0, MAX_SHOWN);
    const unknown = (): HTMLElement =>
      element('span', { class: 'unknown', title: 'The simulation does not know this part' }, UNKNOWN);
    const printed = element('pre', { class: 'mono' });
    (run ? [text] : text.split(UNKNOWN)).forEach((part, index) =>
      printed.append(...(index > 0 ? [unknown()] : []), part),
    );
    fill(
      this.node,
      element('p', { class: 'quiet' }, caption(whole, run)),
      printed,
      whole.length > MAX_SHOWN &&
        element('p', { class: 'quiet' }, `Only the first ${MAX_SHOWN.toLocaleString('en')} characters are shown.`),
    );
  }
}

function caption(text: string, run: ShownRun | undefined): string {
  if (run && run.output === undefined) return 'A trace does not tell what the program printed.';
  if (run)
    return text === ''
      ? 'The program printed nothing.'
      : 'What the program printed: standard output, then standard error.';
  if (text === '') return 'In the simulation, the program prints nothing.';
  return `What the program prints in the simulation.${text.includes(UNKNOWN) ? ` ${UNKNOWN} stands for a part that is unknown.` : ''}`;
}
