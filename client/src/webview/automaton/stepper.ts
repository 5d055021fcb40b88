// Walks through the steps of an input.
import type { Drawing, Step } from '../../../../server/src/protocol';
import { button, element, fill } from '../page';

export class Stepper {
  readonly input = element('input', {
    type: 'text',
    class: 'mono',
    maxlength: '200',
    placeholder: 'text to step through',
    title: 'Write \\n for a newline and \\t for a tab.',
  });
  private readonly back = button('◂ Back', () => this.go(this.index - 1));
  private readonly forward = button('Step ▸', () => this.go(this.index + 1));
  private readonly tape = element('div', { class: 'tape mono', 'aria-hidden': 'true' });
  private readonly note = element('p', { role: 'status' });
  readonly node = element(
    'section',
    { class: 'stepper', 'aria-label': 'Step through an input' },
    element(
      'div',
      { class: 'toolbar' },
      element('label', { class: 'spacer' }, 'Input', this.input),
      this.back,
      this.forward,
    ),
    this.tape,
    this.note,
  );
  private drawing: Drawing | undefined;
  private index = 0;

  constructor(
    onInput: (text: string) => void,
    private readonly onStep: (step: Step | undefined, byUser: boolean) => void,
  ) {
    this.input.addEventListener('input', () => {
      this.index = 0;
      onInput(
        this.input.value.replace(/\\([nt\\])/g, (_, letter: string) =>
          letter === 'n' ? '\n' : letter === 't' ? '\t' : '\\',
        ),
      );
    });
    this.input.addEventListener(
      'keydown',
      ({ key, shiftKey }) => key === 'Enter' && this.go(this.index + (shiftKey ? -1 : 1)),
    );
  }

  show(drawing: Drawing | undefined): void {
    this.drawing = drawing;
    this.go(this.index, false);
  }

  private go(wanted: number, byUser: boolean = true): void {
    const { steps = [], input = [] } = this.drawing ?? {};
    this.index = Math.max(0, Math.min(steps.length - 1, wanted));
    const step = steps.at(this.index);
    this.back.disabled = this.index === 0;
    this.forward.disabled = this.index >= steps.length - 1;
    const styleOf = ({ start, at, accepted }: Step, offset: number): string =>
      (offset < start ? 'done' : offset < (accepted?.end ?? 0) ? 'matched' : offset < at ? 'read' : '') +
      (offset === at ? ' next' : '');
    fill(this.tape, ...input.map((cell, offset) => step && element('span', { class: styleOf(step, offset) }, cell)));
    fill(this.note, step && `Step ${this.index + 1} of ${steps.length}. ${step.note}`);
    this.onStep(step, byUser);
  }
}
