import type { AutomatonTarget, AutomatonView, Drawing, Step, Table } from '../../../../server/src/protocol';
import type { PanelQuery, FromAutomaton, ToAutomaton } from '../../panels/automaton-messages';
import { button, element, fill, onMessage, remember, remembered, send, setOptions } from '../page';
import { Tabs } from '../tabs';
import { ConditionPicker } from './condition-picker';
import { Diagram, ZOOM_STEP } from './diagram';
import { Stepper } from './stepper';
import './style.css';

const CONSTRUCTIONS = [
  ['nfa', 'Thompson NFA'],
  ['subset', 'Subset DFA'],
  ['followpos', 'followpos DFA'],
  ['minimal', 'Minimal DFA'],
] as const;

const post: (message: FromAutomaton) => void = send;
const ask = (query: Partial<PanelQuery>): void => post({ type: 'query', query });

let drawing: Drawing | undefined;

const subjects = element('select');
const constructions = new Tabs('Automaton', CONSTRUCTIONS, (construction) => ask({ construction }));
const message = element('p', { class: 'message', role: 'status' });
const focus = element('input', { type: 'text', size: '10' });
const focusLabel = element('label', { hidden: '' }, 'Around', focus);
const diagram = new Diagram((name) => ask({ focus: name }));
const conditionPicker = new ConditionPicker((name) => ask({ focus: name }));
const [transitions, working] = ['Transition table', 'Working'].map((label) =>
  element('div', { class: 'tables', tabindex: '0', role: 'group', 'aria-label': label, hidden: '' }),
);
const exporter = (format: 'svg' | 'dot'): HTMLElement =>
  button(
    format.toUpperCase(),
    () => diagram[format] !== '' && post({ type: 'export', format, text: diagram[format] }),
    { 'aria-label': `Export as ${format.toUpperCase()}`, title: `Export as ${format.toUpperCase()}` },
  );
const diagramTools = element(
  'div',
  { class: 'toolbar tools' },
  button('−', () => diagram.zoom(1 / ZOOM_STEP), { 'aria-label': 'Zoom out' }),
  button('+', () => diagram.zoom(ZOOM_STEP), { 'aria-label': 'Zoom in' }),
  button('Fit', () => diagram.fit()),
  exporter('svg'),
  exporter('dot'),
);
const forms = new Tabs(
  'Form',
  [
    ['diagram', 'Diagram'],
    ['table', 'Table'],
    ['working', 'Working'],
  ],
  (form) => {
    diagram.node.hidden = diagramTools.hidden = form !== 'diagram';
    transitions.hidden = form !== 'table';
    working.hidden = form !== 'working';
  },
);
const stepper = new Stepper((input) => ask({ input }), showStep);

subjects.addEventListener('change', () => ask({ target: JSON.parse(subjects.value) as AutomatonTarget }));
focus.addEventListener('change', () => ask({ focus: focus.value.trim() }));
document.body.append(
  element('div', { class: 'toolbar' }, element('label', {}, 'Show', subjects), focusLabel),
  constructions.node,
  message,
  element('div', { class: 'forms' }, forms.node, diagramTools),
  diagram.node,
  transitions,
  working,
  stepper.node,
  conditionPicker.node,
);

function tableOf({ caption, header, rows }: Table): HTMLElement {
  const row = ([first, ...others]: string[]): HTMLElement =>
    element(
      'tr',
      { 'data-state': first.replace('→ ', '') },
      element('th', { scope: 'row' }, first),
      ...others.map((cell) => element('td', {}, cell)),
    );
  return element(
    'table',
    {},
    element('caption', {}, caption),
    element('thead', {}, element('tr', {}, ...header.map((title) => element('th', { scope: 'col' }, title)))),
    element('tbody', {}, ...rows.map(row)),
  );
}

function showStep(step: Step | undefined, byUser: boolean): void {
  const { active = [], accepted } = step ?? {};
  diagram.mark(active, accepted?.state);
  const names = active.map((state) => drawing?.names[state]);
  for (const row of transitions.querySelectorAll<HTMLElement>('tbody tr'))
    row.classList.toggle('active', names.includes(row.dataset.state));
  // A step that leaves the part in view takes the view along.
  if (byUser && drawing?.focus !== undefined && active.length > 0 && !names.some(Boolean))
    ask({ focusState: active[0] });
}

function show(view: AutomatonView, { construction, input = '' }: PanelQuery): void {
  const { target, targets, counts } = view;
  drawing = view.drawing;
  remember({ query: { target, construction, input } });
  setOptions(
    subjects,
    targets.map((each) => [JSON.stringify(each.target), each.label]),
    JSON.stringify(target),
  );
  constructions.node.hidden = stepper.node.hidden = target.kind === 'map';
  constructions.select(construction);
  for (const [name, title] of CONSTRUCTIONS)
    constructions.rename(name, counts ? `${title} (${counts[name]?.toLocaleString('en') ?? 'too large'})` : title);
  fill(message, view.message);
  message.hidden = view.message === subjects.selectedOptions.item(0)?.textContent;
  focusLabel.hidden = drawing?.focus === undefined || target.kind === 'map';
  conditionPicker.show(drawing);
  focus.value = drawing?.focus ?? '';
  fill(transitions, drawing && tableOf(drawing.transitions));
  fill(
    working,
    ...(drawing?.working.length
      ? drawing.working.map(tableOf)
      : [element('p', { class: 'quiet' }, 'There is no working for this view.')]),
  );
  void diagram.show(drawing);
  stepper.show(drawing);
}

onMessage(({ view, query }: ToAutomaton) => show(view, query));

const { query = {} } = (remembered() ?? {}) as { query?: Partial<PanelQuery> };
stepper.input.value = (query.input ?? '').replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\t', '\\t');
remember({ query });
post({ type: 'ready', query });
