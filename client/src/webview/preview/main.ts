import type { Position, PreviewResult, PreviewRule, Range } from '../../../../server/src/protocol';
import type {
  FromPreview,
  PreviewAction,
  PreviewButton,
  ResultMessage,
  ToPreview,
} from '../../panels/preview-messages';
import { button, count, element, fill, onMessage, remember, send, setOptions } from '../page';
import { Tabs } from '../tabs';
import { Coverage } from './coverage';
import { Details } from './details';
import { exampleNotice } from './example-notice';
import { Output } from './output';
import { RunStatus } from './run-status';
import { SampleEditor } from './sample-editor';
import { Shown, type Emphasis } from './shown';
import './style.css';
import { TokenTable } from './token-table';

const post = (action: PreviewAction): void => send({ ...action, example } satisfies FromPreview);
const posting = (type: PreviewButton) => (): void => {
  post({ type });
};

let revision = 0;
let isTyped = true;
/** The id of the example in the editor, if it holds one. */
let example: number | undefined;
let cursor: Position | undefined;
let shown: Shown | undefined;
const emphasis: Emphasis = {};

const editor = new SampleEditor({
  edited: (changes) => {
    post({ type: 'edit', revision: ++revision, changes });
  },
  moved: (offset, byPointer) => {
    const token = shown?.text === editor.text ? shown.tokenAt(offset) : undefined;
    if (token !== undefined) select(token, byPointer);
  },
});
const table = new TokenTable((token, activate) => {
  select(token, activate);
  if (shown) editor.scrollTo(shown.tokens.start[token]);
});
const details = new Details({
  reveal: (number) => {
    revealRule(shown?.preview.rules.find((rule) => rule.number === number));
  },
  choose: (choice) => {
    post({ type: 'choose', choice });
  },
});
const coverage = new Coverage(revealRule, posting('cover'));
const output = new Output();
const runStatus = new RunStatus({ select: goTo, simulate: posting('simulate') });
const tabs = new Tabs(
  'Results',
  [
    ['tokens', 'Tokens'],
    ['output', 'Output'],
    ['missed', 'Rules never hit'],
  ],
  showTab,
);
const notice = exampleNotice(posting('leave-example'));
const conditions = element('select');
const source = element('span');
const banner = element('div', { class: 'banner', role: 'alert', hidden: '' });
const summary = element('div', { class: 'summary', role: 'status' });

conditions.addEventListener('change', () => {
  post({ type: 'condition', name: conditions.value || undefined });
});
document.body.append(
  notice,
  element(
    'div',
    { class: 'toolbar' },
    element('label', {}, 'Start in', conditions),
    source,
    element('span', { class: 'spacer' }),
    button('Open a trace…', posting('open-trace'), { title: 'Show a run of a scanner that was built with -d' }),
    button('Run scanner', posting('run'), { title: 'Compile the real scanner and run it on this sample' }),
  ),
  banner,
  editor.node,
  runStatus.node,
  summary,
  tabs.node,
  table.node,
  details.node,
  output.node,
  coverage.node,
);

function showTab(tab: 'tokens' | 'output' | 'missed'): void {
  table.node.hidden = details.node.hidden = tab !== 'tokens';
  output.node.hidden = tab !== 'output';
  coverage.node.hidden = tab !== 'missed';
}

function goTo(token: number): void {
  tabs.select('tokens');
  showTab('tokens');
  select(token, false);
  if (shown) editor.scrollTo(shown.tokens.start[token]);
}

function revealRule(rule: PreviewRule | undefined): void {
  if (rule) post({ type: 'reveal', range: rule.range });
}

function contains({ start, end }: Range, { line }: Position): boolean {
  return start.line <= line && line <= end.line;
}

function paint(): void {
  const lit = shown?.preview.rules.findIndex(({ extent }) => cursor && contains(extent, cursor)) ?? -1;
  emphasis.litRule = lit < 0 ? undefined : lit;
  editor.paint(shown, emphasis);
  table.show(shown, emphasis);
}

function select(token: number, activate: boolean): void {
  if (!shown) return;
  const {
    tokens,
    preview: { id, rules },
  } = shown;
  [emphasis.selected, emphasis.lookedTo] = [token, undefined];
  paint();
  table.scrollTo(token);
  post({ type: 'explain', preview: id, token });
  if (activate && tokens.rule[token] >= 0) revealRule(rules[tokens.rule[token]]);
}

function switchTo(id: number | undefined): void {
  if (id === example) return;
  example = id;
  notice.hidden = id === undefined;
  // Its questions are about the other text.
  details.clear();
  if (id === undefined) return;
  tabs.select('tokens');
  showTab('tokens');
}

function showSample(message: ToPreview & { type: 'sample' }): void {
  const { file } = message;
  revision = message.revision;
  isTyped = !file;
  switchTo(message.example);
  editor.load(message.text, !isTyped, example === undefined ? 'Type sample input here' : 'The input is empty');
  if (example !== undefined) fill(source);
  else if (!file) fill(source, button('Use a file…', posting('pick-file')));
  else
    fill(
      source,
      button(file.name, posting('open-file'), { class: 'link', title: 'Open the file to edit it' }),
      ...file.remarks.map((remark) => `, ${remark}`),
      ' ',
      button('Type instead', posting('type-instead')),
    );
  if (isTyped && document.hasFocus()) editor.focus();
}

function showRunInput(message: ToPreview & { type: 'run-input' }): void {
  revision = message.revision;
  isTyped = false;
  switchTo(message.example);
  editor.load(message.text, true);
  fill(
    source,
    element('span', { class: 'quiet', title: 'What the real scanner read, in place of the sample' }, 'Scanned text'),
  );
}

function showError({ error, preview }: PreviewResult): void {
  banner.hidden = !error;
  document.body.classList.toggle('stale', error !== undefined);
  if (!error) return;
  const place = button(
    `line ${error.range.start.line + 1}`,
    () => {
      post({ type: 'reveal', range: error.range });
    },
    { class: 'link' },
  );
  fill(
    banner,
    preview ? 'Stale: this is the last result without errors. See ' : 'No tokens yet, because of an error on ',
    place,
    `: ${error.message}`,
  );
}

function showSummary({ preview: { notes }, tokens, count: total }: Shown, choiceCount: number): void {
  const jump = (matches: (token: number) => boolean, noun: string, suffix: string = ''): (string | Node)[] => {
    const found: number[] = [];
    for (let token = 0; token < total; token++) if (matches(token)) found.push(token);
    const next = (): void => {
      select(found.find((token) => token > (emphasis.selected ?? -1)) ?? found[0], false);
    };
    return found.length === 0
      ? []
      : [' · ', button(count(found.length, noun) + suffix, next, { class: 'link', title: 'Select the next one' })];
  };
  fill(
    summary,
    count(total, 'token'),
    ...jump((token) => tokens.rule[token] < 0, 'lexical error'),
    ...jump((token) => shown?.has(token, 'assumed') === true, 'assumption', ' about C code'),
    ...(choiceCount > 0
      ? [' · ', button(`Forget ${count(choiceCount, 'choice')}`, posting('clear-choices'), { class: 'link' })]
      : []),
    ...notes.map((note) => element('p', { class: 'quiet' }, note)),
  );
}

function showResult({ result, condition = '', choiceCount, assumption, run, whyRunEnded }: ResultMessage): void {
  showError(result);
  runStatus.show(run, whyRunEnded);
  const { preview } = result;
  if (!preview) return;
  const isSameText = shown?.text === editor.text;
  shown = new Shown(preview, editor.text, { assumption, differing: run?.observation.comparison?.token });
  output.show(preview.output, run);
  // For a trace, the list goes on with such phrases as "A or B".
  const names = preview.conditions.filter((name) => !name.includes(' '));
  setOptions(
    conditions,
    names.map((name, index) => [index === 0 ? '' : name, name]),
    preview.conditions.includes(condition) ? condition : '',
  );
  // Only one <<EOF>> rule can end a sample, so they are not counted as missed.
  const missed = preview.rules.filter(({ hits, number }) => hits === 0 && number > 0);
  tabs.rename('missed', `Rules never hit (${missed.length})`);
  coverage.show(missed, isTyped && !result.error && !run);
  showSummary(shown, choiceCount);
  if (isSameText && (emphasis.selected ?? Infinity) < shown.count) select(emphasis.selected ?? 0, false);
  else {
    emphasis.selected = undefined;
    details.clear();
    paint();
  }
}

onMessage((message: ToPreview) => {
  switch (message.type) {
    case 'sample':
      showSample(message);
      break;
    case 'run-input':
      showRunInput(message);
      break;
    case 'result':
      if (message.revision === revision) showResult(message);
      break;
    case 'change':
      if (message.revision === revision) editor.change(message.change);
      break;
    case 'explanation':
      if (message.preview !== shown?.preview.id || message.token !== emphasis.selected) break;
      emphasis.lookedTo = message.explanation.lookedTo;
      details.show(message.explanation);
      paint();
      table.scrollTo(message.token);
      break;
    case 'cursor':
      cursor = message.position;
      paint();
      break;
    case 'append':
      if (message.text === '')
        coverage.say(
          'No text was found that gets from the end of the sample to these rules. They may be dead, or need C code or another start condition.',
        );
      else editor.append(message.text);
  }
});

remember();
post({ type: 'ready' });
