// clangd's completions, hovers and signatures, as answers about the spec.
import {
  CompletionItemKind,
  type CompletionItem,
  type CompletionList,
  type Hover,
  type MarkupContent,
  type SignatureHelp,
} from 'vscode-languageserver/node';
import { span } from '../../../../shared/src/service';
import type { Abilities } from '../abilities';
import { knownCompletionKind } from '../kinds';
import type { Snapshot } from '../snapshot';
import type { Clangd } from './clangd';

/** Our own suggestions wait for clangd's, so this is short. */
const COMPLETION_PATIENCE_MS = 300;
const PATIENCE_MS = 2000;
/** The run-time's own names, and those of its inner state, which would crowd the ones that actions are meant to use. */
const SCAFFOLDING =
  /^(?:yylw_|YYLW_|yy(?:text_ptr|g|_bp|_cp|_act|_init|_start|_hold_char|_c_buf_p|_n_chars|_did_\w+)$)/;

/** The run-time's parameters have a prefix that is no use to a reader. */
function tidy(text: string): string {
  return text.replace(/\byylw\\?_/g, '');
}

/** clang reads a misspelt name as the one it guesses, and the hover would then make it look declared. */
function isOfAnotherName(hover: string, word: string): boolean {
  const name = /^(?:### )?\w.* `?(\w+)`? *(?:\n|$)/.exec(hover)?.[1];
  return name !== undefined && /^\w+$/.test(word) && name !== word;
}

export async function typedHover(clangd: Clangd, snapshot: Snapshot, offset: number): Promise<Hover | null> {
  const answer = await clangd.ask('hover', snapshot, offset, PATIENCE_MS);
  const hover = answer?.result as (Hover & { contents: MarkupContent }) | null | undefined;
  if (!answer || !hover) return null;
  const where = hover.range && answer.places.spanOf(hover.range);
  if (where && isOfAnotherName(hover.contents.value, snapshot.source.text.slice(where.start, where.end))) return null;
  const value = tidy(hover.contents.value).replace(/^provided by .*lexwright-prelude.*\n/m, '');
  return { contents: { kind: hover.contents.kind, value }, range: where && snapshot.rangeOf(where) };
}

export async function signaturesAt(clangd: Clangd, snapshot: Snapshot, offset: number): Promise<SignatureHelp | null> {
  const answer = await clangd.ask('signatureHelp', snapshot, offset, PATIENCE_MS);
  const help = answer?.result as SignatureHelp | null | undefined;
  const signatures = (help?.signatures ?? [])
    .filter(({ label }) => !SCAFFOLDING.test(label))
    .map(({ label, parameters = [], documentation }) => ({
      label: tidy(label),
      documentation,
      parameters: parameters.map((each) => ({ label: typeof each.label === 'string' ? tidy(each.label) : each.label })),
    }));
  return signatures.length > 0 ? { ...help, signatures } : null;
}

/** Ours keep their order and come first, since Tab takes the first. A name is inserted bare, as it would be typed. */
export async function withTypedCompletions(
  own: CompletionItem[],
  clangd: Clangd,
  snapshot: Snapshot,
  offset: number,
  abilities: Abilities,
): Promise<CompletionList> {
  const before = snapshot.source.text.slice(Math.max(0, offset - 500), offset);
  const typed = /\w*$/.exec(before)?.[0] ?? '';
  const isMember = /(?:\.|->|::)\s*$/.test(before.slice(0, before.length - typed.length));
  const hasOnlyGuesses = isMember && own.every(({ kind }) => kind === CompletionItemKind.Text);
  const patienceMs = hasOnlyGuesses ? PATIENCE_MS : COMPLETION_PATIENCE_MS;
  const list = (await clangd.ask('completion', snapshot, offset, patienceMs))?.result as
    CompletionList | null | undefined;
  // An incomplete list is asked for again at the next key.
  if (!list) return { isIncomplete: true, items: own };
  const range = snapshot.rangeOf(span(offset - typed.length, offset));
  const typedItems = new Map<string, CompletionItem>();
  for (const { label, filterText, kind, detail, documentation, sortText = '', textEdit } of list.items) {
    const name = filterText ?? label.trim();
    const isReserved = name.startsWith('_') && !typed.startsWith('_');
    // Any other text, such as one that turns a dot into an arrow, needs an edit that is not made here.
    const isPlain = /^\w+$/.test(name) && (textEdit?.newText ?? name).startsWith(name);
    if (!isPlain || isReserved || SCAFFOLDING.test(name) || typedItems.has(name)) continue;
    typedItems.set(name, {
      label: name,
      // Older versions call a macro text.
      kind: knownCompletionKind(kind === CompletionItemKind.Text ? CompletionItemKind.Constant : kind, abilities),
      detail: tidy(`${detail ?? ''} ${label.trim()}`.trim()),
      documentation,
      sortText: `3${sortText}`,
      textEdit: { range, newText: name },
    });
  }
  // A word is only our guess: clangd's entry has its type, and after a dot clangd knows all that can follow.
  const knowsMembers = isMember && typedItems.size > 0;
  const kept = own.filter(({ kind, label }) =>
    kind === CompletionItemKind.Text
      ? !knowsMembers && !typedItems.has(label)
      : !knowsMembers || !typedItems.has(label),
  );
  for (const { label } of kept) typedItems.delete(label);
  return { isIncomplete: list.isIncomplete, items: [...kept, ...typedItems.values()] };
}
