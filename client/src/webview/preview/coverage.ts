import type { PreviewRule } from '../../../../server/src/protocol';
import { button, element, fill } from '../page';

/** Lists the rules that the sample never hits. */
export class Coverage {
  private readonly status = element('p', { role: 'status' });
  private readonly list = element('ul');
  private readonly write: HTMLButtonElement;
  readonly node: HTMLElement;

  constructor(
    private readonly reveal: (rule: PreviewRule) => void,
    onWrite: () => void,
  ) {
    this.write = button('Add text that hits them', onWrite);
    this.node = element(
      'section',
      { class: 'coverage', hidden: '', 'aria-label': 'Rules never hit' },
      this.write,
      this.status,
      this.list,
    );
  }

  show(missed: readonly PreviewRule[], canWrite: boolean): void {
    this.write.disabled = missed.length === 0 || !canWrite;
    this.say(
      missed.length === 0
        ? 'The sample hits every rule.'
        : canWrite
          ? ''
          : 'Text can be added only to a typed sample in the simulation, for a spec without errors.',
    );
    fill(
      this.list,
      ...missed.map((rule) =>
        element(
          'li',
          {},
          button(
            `line ${rule.line}`,
            () => {
              this.reveal(rule);
            },
            { class: 'link' },
          ),
          ' ',
          element('code', {}, rule.pattern),
        ),
      ),
    );
  }

  say(message: string): void {
    fill(this.status, message);
  }
}
