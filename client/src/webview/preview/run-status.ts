// Says that the tokens come from a real run and how the simulation compares, or why the run is no longer shown.
import type { ShownRun } from '../../panels/preview-messages';
import { button, element, fill } from '../page';

interface StatusEvents {
  select(token: number): void;
  simulate(): void;
}

export class RunStatus {
  readonly node = element('div', { class: 'run-status', role: 'status', hidden: '' });

  constructor(private readonly events: StatusEvents) {}

  show(run: ShownRun | undefined, whyRunEnded: string | undefined): void {
    this.node.hidden = !run && whyRunEnded === undefined;
    this.node.classList.toggle('observed', run !== undefined);
    if (!run) {
      fill(this.node, element('p', {}, element('span', { class: 'badge' }, 'Simulated'), ' ', whyRunEnded));
      return;
    }
    const { comparison, warnings } = run.observation;
    const token = comparison?.token;
    fill(
      this.node,
      element(
        'p',
        {},
        element('span', { class: 'badge' }, 'Observed'),
        ` ${run.origin} `,
        comparison?.agrees === true && `${comparison.message} `,
        button('Back to the simulation', () => this.events.simulate(), { class: 'link' }),
      ),
      comparison?.agrees === false &&
        element(
          'p',
          { class: 'caution' },
          `${comparison.message} `,
          token !== undefined && button('Show it', () => this.events.select(token), { class: 'link' }),
        ),
      ...warnings.map((warning) => element('p', { class: 'caution' }, warning)),
    );
  }
}
