import { button, element } from './page';

/** A row of tabs that the arrow keys move through. */
export class Tabs<Id extends string> {
  readonly node: HTMLElement;
  private readonly buttons = new Map<Id, HTMLButtonElement>();

  constructor(label: string, tabs: readonly (readonly [Id, string])[], onSelect: (id: Id) => void) {
    const choose = (id: Id): void => {
      this.select(id);
      onSelect(id);
    };
    for (const [id, title] of tabs)
      this.buttons.set(
        id,
        button(
          title,
          () => {
            choose(id);
          },
          { role: 'tab' },
        ),
      );
    this.node = element('div', { class: 'tabs', role: 'tablist', 'aria-label': label }, ...this.buttons.values());
    this.node.addEventListener('keydown', ({ key, target }) => {
      const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? tabs.length - 1 : 0;
      const [id] = tabs[(tabs.findIndex(([each]) => this.buttons.get(each) === target) + step) % tabs.length];
      if (step === 0) return;
      choose(id);
      this.buttons.get(id)?.focus();
    });
    this.select(tabs[0][0]);
  }

  select(selected: Id): void {
    for (const [id, node] of this.buttons) {
      node.setAttribute('aria-selected', String(id === selected));
      node.tabIndex = id === selected ? 0 : -1;
    }
  }

  rename(id: Id, title: string): void {
    this.buttons.get(id)?.replaceChildren(title);
  }
}
