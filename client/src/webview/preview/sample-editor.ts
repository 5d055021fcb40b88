import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorState, type Range, type Text } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  ViewPlugin,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view';
import type { TextChange } from '../../samples/text-changes';
import { element, NONCE } from '../page';
import type { Emphasis, Shown } from './shown';

interface EditorEvents {
  edited(changes: TextChange[]): void;
  /** `byPointer` is true for a click. */
  moved(offset: number, byPointer: boolean): void;
}

/** A byte that is not UTF-8 is held as the lone surrogate U+DC00 + byte. */
const RAW_BYTE = /[\uDC80-\uDCFF]/u;

/** Bytes are spelt as in a pattern, since fonts draw the signs for them too small to read. */
function specialCharacter(code: number, description: string | null, sign: string): HTMLElement {
  const isRaw = RAW_BYTE.test(String.fromCodePoint(code));
  const escape = code === 0x0d ? '\\r' : `\\x${(code & 0xff).toString(16).padStart(2, '0')}`;
  const title = isRaw ? 'A byte that is not UTF-8' : (description ?? '');
  return element('span', { class: 'special', title }, isRaw || code < 0x80 ? escape : sign);
}

export class SampleEditor {
  readonly node = element('div', { class: 'sample' });
  private readonly view: EditorView;
  private shown: Shown | undefined;
  private emphasis: Emphasis = {};

  constructor(private readonly events: EditorEvents) {
    this.view = new EditorView({ parent: this.node, state: this.stateFor('', true, '') });
  }

  get text(): Text {
    return this.view.state.doc;
  }

  /** `hint` stands in an editable text while it is empty. */
  load(doc: string, readOnly: boolean, hint: string = ''): void {
    this.view.setState(this.stateFor(doc, readOnly, hint));
  }

  private stateFor(doc: string, readOnly: boolean, hint: string): EditorState {
    const paint = (view: EditorView): DecorationSet => this.decorations(view);
    const isPainted = (update: ViewUpdate): boolean => update.state.doc === this.shown?.text;
    const colours = ViewPlugin.define(
      () => ({
        decorations: Decoration.none,
        // Until the result for new text arrives, the old colours move along with it.
        update(update: ViewUpdate): void {
          this.decorations = isPainted(update) ? paint(update.view) : this.decorations.map(update.changes);
        },
      }),
      { decorations: (plugin) => plugin.decorations },
    );
    return EditorState.create({
      doc,
      extensions: [
        // A carriage return stays a character, as it is for a scanner.
        EditorState.lineSeparator.of('\n'),
        EditorState.readOnly.of(readOnly),
        EditorView.cspNonce.of(NONCE),
        EditorView.contentAttributes.of({ 'aria-label': 'Sample input' }),
        EditorView.clipboardInputFilter.of((pasted) => pasted.replaceAll('\r\n', '\n')),
        EditorView.updateListener.of((update) => {
          this.report(update);
        }),
        keymap.of([{ key: 'Enter', run: (view) => this.insertNewline(view) }, ...defaultKeymap, ...historyKeymap]),
        readOnly ? [] : placeholder(hint),
        lineNumbers(),
        history(),
        highlightSpecialChars({ addSpecialChars: RAW_BYTE, render: specialCharacter }),
        colours,
      ],
    });
  }

  focus(): void {
    this.view.focus();
  }

  change(changes: TextChange): void {
    this.view.dispatch({ changes });
  }

  append(insert: string): void {
    this.view.dispatch({
      changes: { from: this.text.length, insert },
      effects: EditorView.scrollIntoView(this.text.length),
    });
  }

  paint(shown: Shown | undefined, emphasis: Emphasis): void {
    [this.shown, this.emphasis] = [shown, emphasis];
    this.view.dispatch({});
  }

  scrollTo(offset: number): void {
    if (offset <= this.text.length) this.view.dispatch({ effects: EditorView.scrollIntoView(offset) });
  }

  /** Without the indentation that the default key adds: every byte of a sample counts. */
  private insertNewline(view: EditorView): boolean {
    if (!view.state.readOnly)
      view.dispatch(view.state.replaceSelection('\n'), { scrollIntoView: true, userEvent: 'input' });
    return true;
  }

  private report(update: ViewUpdate): void {
    if (update.docChanged) {
      const changes: TextChange[] = [];
      update.changes.iterChanges((from, to, _from, _to, inserted) =>
        changes.unshift({ from, to, insert: inserted.toString() }),
      );
      this.events.edited(changes);
    } else if (update.selectionSet && update.state.selection.main.empty) {
      const { head, assoc } = update.state.selection.main;
      const byPointer = update.transactions.some((transaction) => transaction.isUserEvent('select.pointer'));
      // A click on the right half of a character puts the cursor after it.
      queueMicrotask(() => {
        this.events.moved(byPointer && assoc < 0 ? Math.max(0, head - 1) : head, byPointer);
      });
    }
  }

  private decorations(view: EditorView): DecorationSet {
    const {
      shown,
      emphasis: { selected, lookedTo = 0, litRule },
    } = this;
    if (!shown) return Decoration.none;
    const marks: Range<Decoration>[] = [];
    let last = -1;
    for (const visible of view.visibleRanges) {
      for (const { token, from, to } of shown.paintedBetween(visible.from, visible.to)) {
        if (token === last) continue;
        last = token;
        const classes = [
          shown.styleOf(token),
          shown.has(token, 'assumed') && 'assumed',
          shown.tokens.rule[token] === litRule && 'lit',
          token === selected && 'selected',
        ];
        // Unless it is inclusive, a mark leaves out a boxed character at either of its ends.
        marks.push(Decoration.mark({ class: classes.filter(Boolean).join(' '), inclusive: true }).range(from, to));
      }
    }
    const end = selected === undefined ? Infinity : shown.tokens.end[selected];
    if (lookedTo > end) marks.push(Decoration.mark({ class: 'looked-at' }).range(end, lookedTo));
    return Decoration.set(marks, true);
  }
}
