// What every page needs. Text only ever becomes text nodes, never HTML.
import type { LocateSpecMessage, SpecMessage } from '../panels/spec-messages';

declare function acquireVsCodeApi(): {
  postMessage(message: unknown): void;
  getState(): unknown;
  setState(state: unknown): void;
};

const api = acquireVsCodeApi();
const script = document.currentScript as HTMLScriptElement;

export const NONCE = script.nonce;
export const SCRIPT_URL = script.src;

/** State that outlives a restart. The spec is always in it, since the extension needs that to restore the panel. */
export function remember(state: object = {}): void {
  api.setState({ version: 1, spec: decodeURIComponent(document.body.dataset.spec ?? ''), ...state });
}

export function remembered(): unknown {
  return api.getState();
}

export function send(message: object): void {
  api.postMessage(message);
}

/** Passes on the messages of this kind of panel. Those about the spec are handled here, for all kinds. */
export function onMessage(receive: (message: never) => void): void {
  const notice = element('div', { class: 'banner spec-problem', role: 'alert' });
  window.addEventListener('message', ({ data }: MessageEvent<{ type: string }>) => {
    if (data.type === 'spec') followSpec(data as SpecMessage, notice);
    else receive(data as never);
  });
}

function followSpec({ uri, problem }: SpecMessage, notice: HTMLElement): void {
  document.body.dataset.spec = encodeURIComponent(uri);
  remember({ ...(remembered() ?? {}), spec: uri });
  if (problem === undefined) {
    notice.remove();
    return;
  }
  // Filling an alert again would have it read out again, at each key.
  if (notice.isConnected && notice.firstChild?.textContent === problem) return;
  const locate = (): void => send({ type: 'locate-spec' } satisfies LocateSpecMessage);
  fill(notice, problem, ' ', button('Locate the spec…', locate, { class: 'link' }));
  document.body.prepend(notice);
}

export type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  fill(node, ...children);
  return node;
}

export function fill(node: Element, ...children: Child[]): void {
  node.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function button(label: string, onClick: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const node = element('button', { type: 'button', ...attributes }, label);
  node.addEventListener('click', onClick);
  return node;
}

/** Replaces the options of a list, unless they are the same: that would close it under the user's hand. */
export function setOptions(
  select: HTMLSelectElement,
  options: readonly (readonly [value: string, label: string])[],
  selected: string,
): void {
  const key = JSON.stringify(options);
  if (select.dataset.options !== key)
    select.replaceChildren(...options.map(([value, label]) => element('option', { value }, label)));
  select.dataset.options = key;
  select.value = selected;
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}
