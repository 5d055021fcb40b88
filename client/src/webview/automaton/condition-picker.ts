// Every start condition of a map that is too large to draw whole, so that each is one click away.
import type { Drawing } from '../../../../server/src/protocol';
import { button, count, element, fill } from '../page';

export class ConditionPicker {
  private readonly filter = element('input', { type: 'text', 'aria-label': 'Find a start condition' });
  private readonly overview = button('Overview', () => this.onChoose(''));
  private readonly list = element('ul');
  readonly node = element(
    'section',
    { class: 'conditions', 'aria-label': 'All start conditions', hidden: '' },
    element('div', { class: 'toolbar' }, this.filter, this.overview),
    this.list,
  );
  private links = new Map<string, HTMLButtonElement>();

  /** The name is empty for the overview. */
  constructor(private readonly onChoose: (name: string) => void) {
    this.filter.addEventListener('input', () => this.showMatches());
    this.filter.addEventListener('keydown', ({ key }) => key === 'Enter' && this.matches().at(0)?.click());
  }

  show(drawing: Drawing | undefined): void {
    const { conditions = [], focus } = drawing ?? {};
    const names = conditions.toSorted((a, b) => a.localeCompare(b));
    this.node.hidden = names.length === 0;
    this.overview.disabled = focus === undefined;
    this.filter.placeholder = `find one of ${count(names.length, 'start condition')}`;
    // Making the links anew would take the keyboard's focus from the one just chosen.
    if (names.join() !== [...this.links.keys()].join()) {
      this.links = new Map(names.map((name) => [name, button(name, () => this.onChoose(name), { class: 'link' })]));
      this.showMatches();
    }
    for (const [name, link] of this.links) link.setAttribute('aria-current', String(name === focus));
  }

  /** Those that start with the filter's text come first. */
  private matches(): HTMLButtonElement[] {
    const wanted = this.filter.value.trim().toLowerCase();
    const position = (name: string): number => name.toLowerCase().indexOf(wanted);
    return [...this.links]
      .filter(([name]) => position(name) >= 0)
      .sort(([a], [b]) => position(a) - position(b))
      .map(([, link]) => link);
  }

  private showMatches(): void {
    const items = this.matches().map((link) => element('li', {}, link));
    fill(this.list, ...items, items.length === 0 && element('li', { class: 'quiet' }, 'No name has that text in it.'));
  }
}
