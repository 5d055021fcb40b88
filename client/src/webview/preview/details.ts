// The explanation of the selected token, and the questions that it leaves to the user.
import type { Choice, Question, TokenExplanation } from '../../../../server/src/protocol';
import { button, element, fill } from '../page';

const RESULTS = { wins: '✓ wins', shorter: 'shorter', later: 'as long, but later', rejected: 'used REJECT' };

interface DetailEvents {
  reveal(rule: number): void;
  choose(choice: Choice): void;
}

export class Details {
  readonly node = element('section', {
    class: 'details',
    'aria-label': 'Why this token',
    'aria-live': 'polite',
    tabindex: '0',
  });
  private forAllTokens = false;

  constructor(private readonly events: DetailEvents) {
    this.clear();
  }

  clear(): void {
    fill(this.node, element('p', { class: 'quiet' }, 'Select a token to see why its rule won.'));
  }

  show(explanation: TokenExplanation): void {
    const { sentences, candidates, questions } = explanation;
    const focused = this.node.contains(document.activeElement) ? document.activeElement?.id : undefined;
    const unit = candidates.at(0)?.characters === undefined ? 'Bytes' : 'Characters';
    const rows = candidates.map(({ rule, line, pattern, text, length, characters, result }) =>
      element(
        'tr',
        { class: result === 'wins' ? 'winner' : '' },
        ...[
          button(
            `line ${line}`,
            () => {
              this.events.reveal(rule);
            },
            { class: 'link' },
          ),
          element('code', {}, pattern),
          element('code', {}, text),
          String(characters ?? length),
          RESULTS[result],
        ].map((content) => element('td', {}, content)),
      ),
    );
    fill(
      this.node,
      element('p', { class: 'winner' }, sentences[0]),
      ...questions.map((question, index) => this.question(explanation, question, index)),
      element('p', {}, sentences.slice(1).join(' ')),
      rows.length > 0 &&
        element(
          'table',
          {},
          element('tr', {}, ...['Rule', 'Pattern', 'Matches', unit, 'Result'].map((title) => element('th', {}, title))),
          ...rows,
        ),
    );
    if (focused) document.getElementById(focused)?.focus();
  }

  private question(
    { rule, ruleKey, offset }: TokenExplanation,
    { id, prompt, options, chosen, answered }: Question,
    index: number,
  ): HTMLElement {
    const select = element(
      'select',
      { id: `question-${index}`, 'aria-label': prompt },
      ...options.map((option, at) => element('option', {}, option + (at === chosen && !answered ? ' (assumed)' : ''))),
    );
    const all = element('input', { type: 'checkbox', id: `for-all-${index}` });
    select.selectedIndex = chosen;
    all.checked = this.forAllTokens;
    const choose = (): void => {
      this.forAllTokens = all.checked;
      this.events.choose({
        rule,
        ruleKey,
        offset: all.checked ? undefined : offset,
        question: id,
        option: options[select.selectedIndex],
      });
    };
    select.addEventListener('change', choose);
    all.addEventListener('change', choose);
    return element(
      'div',
      { class: 'question' },
      element('p', {}, prompt),
      select,
      element('label', {}, all, ' for every token of this rule'),
    );
  }
}
