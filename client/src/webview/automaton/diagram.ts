// The drawing, with zoom and pan by mouse and by keyboard.
import type { Drawing } from '../../../../server/src/protocol';
import { element, fill } from '../page';
import { layOut } from './layout';

const PAN_STEP = 60;
export const ZOOM_STEP = 1.25;
const MARGIN = 8;
const LARGEST_FIT = 1.3;
/** Textbooks draw from left to right, so that layout stays unless its labels get small and the other is clearly larger. */
const READABLE_SCALE = 0.7;
const CLEARLY_LARGER = 1.15;

interface Picture {
  svg: string;
  node: SVGSVGElement;
  width: number;
  height: number;
}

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
  private pictures: { across: Picture; down: Picture } | undefined;
  private picture: Picture | undefined;
  private view = { x: 0, y: 0, scale: 1 };
  private marks: { active: readonly number[]; accepted?: number } = { active: [] };
  /** Until the user zooms or pans, the diagram follows the size of the panel. */
  private staysFitted = true;

  constructor(private readonly onChoose: (name: string) => void) {
    const { node } = this;
    node.addEventListener('wheel', (event) => {
      event.preventDefault();
      const { left, top } = node.getBoundingClientRect();
      this.zoom(ZOOM_STEP ** (-event.deltaY / 120), event.clientX - left, event.clientY - top);
    });
    node.addEventListener(
      'pointermove',
      ({ buttons, movementX, movementY }) =>
        buttons === 1 && (movementX !== 0 || movementY !== 0) && this.pan(movementX, movementY),
    );
    node.addEventListener('keydown', (event) => this.onKey(event));
    new ResizeObserver(() => this.staysFitted && this.fit()).observe(node);
  }

  get svg(): string {
    return this.picture?.svg ?? '';
  }

  async show(drawing: Drawing | undefined): Promise<void> {
    if ((drawing?.dot ?? '') === this.dot) return;
    this.dot = drawing?.dot ?? '';
    this.pictures = this.picture = undefined;
    fill(this.canvas);
    try {
      const layouts = drawing && (await layOut(drawing.dot));
      if (drawing?.dot !== this.dot || !layouts) return;
      this.pictures = { across: this.pictureOf(layouts.across, drawing), down: this.pictureOf(layouts.down, drawing) };
      this.fit();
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
      !this.staysFitted &&
      (inner.left < outer.left || inner.right > outer.right || inner.top < outer.top || inner.bottom > outer.bottom)
    )
      this.pan(outer.x + outer.width / 2 - inner.x, outer.y + outer.height / 2 - inner.y);
  }

  zoom(factor: number, x: number = this.node.clientWidth / 2, y: number = this.node.clientHeight / 2): void {
    const { view } = this;
    this.staysFitted = false;
    const scale = Math.min(6, Math.max(0.05, view.scale * factor));
    this.place({ scale, x: x - ((x - view.x) * scale) / view.scale, y: y - ((y - view.y) * scale) / view.scale });
  }

  fit(): void {
    this.staysFitted = true;
    const { clientWidth: width, clientHeight: height } = this.node;
    if (!this.pictures || Math.min(width, height) <= 2 * MARGIN) return;
    const scaleOf = (picture: Picture): number =>
      Math.min(LARGEST_FIT, (width - 2 * MARGIN) / picture.width, (height - 2 * MARGIN) / picture.height);
    const { across, down } = this.pictures;
    const picture =
      scaleOf(across) < READABLE_SCALE && scaleOf(down) > CLEARLY_LARGER * scaleOf(across) ? down : across;
    const scale = scaleOf(picture);
    this.place({ scale, x: (width - picture.width * scale) / 2, y: (height - picture.height * scale) / 2 });
    if (picture === this.picture) return;
    this.picture = picture;
    fill(this.canvas, picture.node);
    this.mark(this.marks.active, this.marks.accepted);
  }

  private pictureOf(svg: string, { names, focus, conditions }: Drawing): Picture {
    const picture = new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('svg');
    if (!picture) throw new Error('Graphviz gave no picture');
    for (const title of picture.querySelectorAll('title')) title.remove();
    const isPartial = focus !== undefined || conditions !== undefined;
    for (const state of isPartial ? picture.querySelectorAll<SVGElement>('.node[id^="state-"]') : []) {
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
    return { svg, node: picture, width: picture.width.baseVal.value, height: picture.height.baseVal.value };
  }

  private pan(right: number, down: number): void {
    this.staysFitted = false;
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
