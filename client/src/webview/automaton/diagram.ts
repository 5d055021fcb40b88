// The drawing, with zoom and pan by mouse and by keyboard.
import type { Drawing } from '../../../../server/src/protocol';
import { element, fill } from '../page';
import { layOut } from './layout';

const PAN_STEP = 60;
export const ZOOM_STEP = 1.25;
/** Fitting a wide diagram stops here, where its labels are still readable. */
const SMALLEST_FIRST_SCALE = 0.55;

export class Diagram {
  private readonly canvas = element('div', { class: 'canvas' });
  readonly node = element(
    'div',
    {
      class: 'diagram',
      tabindex: '0',
      role: 'group',
      'aria-label': 'Diagram. The arrow keys pan, plus and minus zoom, and 0 fits it.',
    },
    this.canvas,
  );
  dot = '';
  svg = '';
  private view = { x: 0, y: 0, scale: 1 };
  private marks: { active: readonly number[]; accepted?: number } = { active: [] };
  private needsFit = false;

  constructor(private readonly onChoose: (name: string) => void) {
    const { node } = this;
    node.addEventListener('wheel', (event) => {
      event.preventDefault();
      const { left, top } = node.getBoundingClientRect();
      this.zoom(ZOOM_STEP ** (-event.deltaY / 120), event.clientX - left, event.clientY - top);
    });
    node.addEventListener(
      'pointermove',
      ({ buttons, movementX, movementY }) => buttons === 1 && this.pan(movementX, movementY),
    );
    node.addEventListener('keydown', (event) => this.onKey(event));
    new ResizeObserver(() => this.needsFit && this.fit(SMALLEST_FIRST_SCALE)).observe(node);
  }

  async show(drawing: Drawing | undefined): Promise<void> {
    if ((drawing?.dot ?? '') === this.dot) return;
    [this.dot, this.svg] = [drawing?.dot ?? '', ''];
    fill(this.canvas);
    try {
      const svg = drawing && (await layOut(drawing.dot));
      if (drawing?.dot === this.dot && svg !== undefined) this.adopt(svg, drawing);
    } catch (error) {
      fill(
        this.canvas,
        element('p', {}, `The diagram cannot be laid out: ${(error as Error).message}. The table still has it.`),
      );
      this.place({ x: 10, y: 0, scale: 1 });
    }
  }

  mark(active: readonly number[], accepted?: number): void {
    this.marks = { active, accepted };
    for (const state of this.canvas.querySelectorAll('.node')) {
      const number = Number(state.id.replace('state-', ''));
      state.classList.toggle('active', active.includes(number));
      state.classList.toggle('accepted', number === accepted);
    }
    const [inner, outer] = [
      this.canvas.querySelector('.active')?.getBoundingClientRect(),
      this.node.getBoundingClientRect(),
    ];
    if (
      inner &&
      (inner.left < outer.left || inner.right > outer.right || inner.top < outer.top || inner.bottom > outer.bottom)
    )
      this.pan(outer.x + outer.width / 2 - inner.x, outer.y + outer.height / 2 - inner.y);
  }

  zoom(factor: number, x: number = this.node.clientWidth / 2, y: number = this.node.clientHeight / 2): void {
    const { view } = this;
    const scale = Math.min(6, Math.max(0.05, view.scale * factor));
    this.place({ scale, x: x - ((x - view.x) * scale) / view.scale, y: y - ((y - view.y) * scale) / view.scale });
  }

  fit(smallest: number = 0): void {
    const [{ clientWidth: width, clientHeight: height }, { offsetWidth, offsetHeight }] = [this.node, this.canvas];
    this.needsFit = width === 0;
    const scale = Math.max(smallest, Math.min(1.3, (width - 16) / offsetWidth, (height - 16) / offsetHeight));
    if (!this.needsFit)
      this.place({ scale, x: Math.max(8, (width - offsetWidth * scale) / 2), y: (height - offsetHeight * scale) / 2 });
  }

  private adopt(svg: string, { names, focus }: Drawing): void {
    this.svg = svg;
    const picture = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
    for (const title of picture.querySelectorAll('title')) title.remove();
    for (const state of focus === undefined ? [] : picture.querySelectorAll<SVGElement>('.node[id^="state-"]')) {
      const name = names[Number(state.id.replace('state-', ''))];
      for (const [attribute, value] of Object.entries({
        tabindex: '0',
        role: 'button',
        'aria-label': `Show the neighbours of ${name}`,
      }))
        state.setAttribute(attribute, value);
      state.addEventListener('click', () => this.onChoose(name));
      state.addEventListener('keydown', ({ key }) => key === 'Enter' && this.onChoose(name));
    }
    fill(this.canvas, picture);
    this.fit(SMALLEST_FIRST_SCALE);
    this.mark(this.marks.active, this.marks.accepted);
  }

  private pan(right: number, down: number): void {
    this.place({ ...this.view, x: this.view.x + right, y: this.view.y + down });
  }

  private place(view: { x: number; y: number; scale: number }): void {
    this.view = view;
    this.canvas.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.scale})`;
  }

  private onKey(event: KeyboardEvent): void {
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => this.pan(PAN_STEP, 0),
      ArrowRight: () => this.pan(-PAN_STEP, 0),
      ArrowUp: () => this.pan(0, PAN_STEP),
      ArrowDown: () => this.pan(0, -PAN_STEP),
      '+': () => this.zoom(ZOOM_STEP),
      '=': () => this.zoom(ZOOM_STEP),
      '-': () => this.zoom(1 / ZOOM_STEP),
      0: () => this.fit(),
    };
    const action = event.ctrlKey || event.metaKey ? undefined : actions[event.key];
    if (action) event.preventDefault();
    action?.();
  }
}
