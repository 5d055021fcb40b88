// A table that holds only the rows in view, so that its cost does not depend on the number of tokens.
import { element, fill, type Child } from '../page';
import type { Emphasis, Shown } from './shown';

const ROW_HEIGHT = 22;
/** Browsers cannot scroll much further, so a longer table scrolls faster. */
const MAX_HEIGHT = 8_000_000;
const MAX_TEXT = 120;
const COLUMNS = ['At', 'Text', 'Token and action', 'Rule', 'Condition'];
const ESCAPES: Partial<Record<string, string>> = { '\n': '\\n', '\t': '\\t', '\r': '\\r' };

function visible(text: string): string {
  const spaced = text.trim() === '' ? text.replaceAll(' ', '·') : text;
  return spaced.replace(/[\p{Cc}\p{Cs}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => {
    const codePoint = character.codePointAt(0) ?? 0;
    const isByte = codePoint < 0x80 || /\p{Cs}/u.test(character);
    if (!isByte) return `\\u{${codePoint.toString(16)}}`;
    return ESCAPES[character] ?? `\\x${(codePoint & 0xff).toString(16).padStart(2, '0')}`;
  });
}

function cell(title: string, ...children: Child[]): HTMLElement {
  return element('div', { role: 'gridcell', title }, ...children);
}

/** The returned token comes first, since a narrow panel cuts off the end. */
function actionCell(shown: Shown, token: number): HTMLElement {
  const index = shown.tokens.action[token];
  const { token: name, effects } = shown.actions[index];
  const [mark, reason] = shown.has(token, 'assumed')
    ? ['? ', 'depends on C: ']
    : shown.has(token, 'chosen')
      ? ['✓ ', 'chosen: ']
      : ['', ''];
  const otherwise = reason ? 'no change' : shown.has(token, 'skipped') ? 'skipped' : '';
  const rest = reason + (effects || otherwise);
  return cell(
    reason + (shown.preview.actions[index] || otherwise),
    mark,
    name !== '' && element('span', { class: 'mono token-name' }, name),
    name === '' ? rest : rest !== '' && element('span', { class: 'quiet' }, `  ${rest}`),
  );
}

export class TokenTable {
  readonly node: HTMLElement;
  private readonly rows = element('div', { class: 'rows', role: 'rowgroup' });
  private readonly filler = element('div');
  private readonly viewport = element('div', { class: 'viewport', tabindex: '-1' }, this.filler, this.rows);
  private shown: Shown | undefined;
  private emphasis: Emphasis = {};

  /** `activate` is true for a click or Enter, and false for the arrow keys. */
  constructor(private readonly onSelect: (token: number, activate: boolean) => void) {
    const head = element(
      'div',
      { class: 'row head', role: 'row' },
      ...COLUMNS.map((title) => element('div', { role: 'columnheader' }, title)),
    );
    this.node = element(
      'div',
      { class: 'grid', role: 'grid', tabindex: '0', 'aria-label': 'Tokens' },
      head,
      this.viewport,
    );
    this.viewport.addEventListener('scroll', () => {
      this.render();
    });
    new ResizeObserver(() => {
      this.render();
    }).observe(this.viewport);
    this.node.addEventListener('keydown', (event) => {
      this.onKey(event);
    });
    this.rows.addEventListener('click', ({ target }) => {
      const token = (target as Element).closest<HTMLElement>('.row')?.dataset.token;
      this.node.focus();
      if (token !== undefined) onSelect(Number(token), true);
    });
  }

  show(shown: Shown | undefined, emphasis: Emphasis): void {
    if (shown && shown !== this.shown) this.sizeColumns(shown);
    [this.shown, this.emphasis] = [shown, emphasis];
    this.node.setAttribute('aria-rowcount', String((shown?.count ?? 0) + 1));
    this.filler.style.height = `${Math.min(MAX_HEIGHT, (shown?.count ?? 0) * ROW_HEIGHT)}px`;
    this.render();
  }

  scrollTo(token: number): void {
    const { viewport, speed } = this;
    const [top, seen] = [token * ROW_HEIGHT, viewport.scrollTop * speed];
    if (top < seen) viewport.scrollTop = Math.floor(top / speed);
    else if (top + ROW_HEIGHT > seen + viewport.clientHeight)
      viewport.scrollTop = Math.ceil((top + ROW_HEIGHT - viewport.clientHeight) / speed);
    this.render();
  }

  /** The longest name that an action returns gets its room first. The arguments of a call may be cut off. */
  private sizeColumns({ actions, text }: Shown): void {
    const longest = actions.reduce((most, { token }) => Math.max(most, token.replace(/,.*/, '').length), 0);
    this.node.style.setProperty('--token-length', String(longest));
    this.node.style.setProperty('--place-length', String(`${text.lines}:000?`.length));
  }

  /** How many pixels of rows one pixel of scrolling passes. */
  private get speed(): number {
    const height = (this.shown?.count ?? 0) * ROW_HEIGHT;
    return height > MAX_HEIGHT ? (height - this.viewport.clientHeight) / (MAX_HEIGHT - this.viewport.clientHeight) : 1;
  }

  private onKey(event: KeyboardEvent): void {
    const last = (this.shown?.count ?? 0) - 1;
    const at = this.emphasis.selected ?? -1;
    const page = Math.floor(this.viewport.clientHeight / ROW_HEIGHT);
    const targets: Partial<Record<string, number>> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      PageDown: at + page,
      PageUp: at - page,
      Home: 0,
      End: last,
      Enter: at,
    };
    const target = targets[event.key];
    if (target === undefined || last < 0) return;
    event.preventDefault();
    this.onSelect(Math.max(0, Math.min(last, target)), event.key === 'Enter');
  }

  private render(): void {
    const { shown, viewport } = this;
    const top = viewport.scrollTop * this.speed;
    const first = Math.floor(top / ROW_HEIGHT);
    const length = Math.min((shown?.count ?? 0) - first, Math.ceil(viewport.clientHeight / ROW_HEIGHT) + 1);
    this.rows.style.top = `${viewport.scrollTop - (top % ROW_HEIGHT)}px`;
    fill(this.rows, ...Array.from({ length }, (_, index) => shown && this.row(shown, first + index)));
    this.node.setAttribute('aria-activedescendant', `token-${this.emphasis.selected ?? ''}`);
  }

  private row(shown: Shown, token: number): HTMLElement {
    const { tokens } = shown;
    const { rules, conditions, partialTexts } = shown.preview;
    const [start, end] = [tokens.start[token], tokens.end[token]];
    const dependence = shown.dependenceOf(token);
    const differs = token === shown.marks.differing;
    const rule = tokens.rule[token] < 0 ? undefined : rules[tokens.rule[token]];
    const text =
      token in partialTexts
        ? partialTexts[token]
        : visible(shown.text.sliceString(start, Math.min(end, start + MAX_TEXT)));
    const classes = [
      'row',
      !rule && 'error',
      shown.has(token, 'skipped') && 'skipped',
      shown.has(token, 'rejected') && 'rejected',
      tokens.rule[token] === this.emphasis.litRule && 'lit',
      dependence !== undefined && 'dependent',
      differs && 'differs',
    ];
    return element(
      'div',
      {
        class: classes.filter(Boolean).join(' '),
        role: 'row',
        id: `token-${token}`,
        'data-token': String(token),
        'aria-rowindex': String(token + 2),
        'aria-selected': String(token === this.emphasis.selected),
      },
      cell(differs ? 'The simulation first differs here.' : (dependence ?? ''), shown.placeOf(token)),
      cell(text, element('span', { class: `mono ${shown.styleOf(token).replace('skipped', '')}` }, text)),
      rule ? actionCell(shown, token) : cell('', 'lexical error'),
      rule
        ? cell(
            `${rule.pattern} on line ${rule.line}`,
            element('span', { class: 'quiet' }, `line ${rule.line}  `),
            element('code', {}, rule.pattern),
          )
        : cell('', '✗ no rule matches'),
      cell(conditions[tokens.condition[token]], conditions[tokens.condition[token]]),
    );
  }
}
