// Keeps a sample's list of branch choices in order as choices are made and the text changes.
import type { Choice } from '../../../server/src/protocol';
import type { TextChange } from './text-changes';

function isSameQuestion(a: Choice, b: Choice): boolean {
  const isSameRule = (a.ruleKey ?? a.rule) === (b.ruleKey ?? b.rule);
  return isSameRule && a.question === b.question;
}

export function isSameChoice(a: Choice, b: Choice): boolean {
  return isSameQuestion(a, b) && a.offset === b.offset && a.option === b.option;
}

/** A choice for all of a rule's tokens replaces those for single ones. */
export function withChoice(choices: readonly Choice[], added: Choice): Choice[] {
  const isReplaced = (choice: Choice): boolean =>
    isSameQuestion(choice, added) && (added.offset === undefined || choice.offset === added.offset);
  return [...choices.filter((choice) => !isReplaced(choice)), added];
}

/** The choices that still hold for another input. */
export function choicesForWholeRules(choices: readonly Choice[]): Choice[] {
  return choices.filter(({ offset }) => offset === undefined);
}

/** Moves each choice along with its token, whose place counts bytes. `text` is from before the change. */
export function choicesAfterChange(choices: readonly Choice[], text: string, change: TextChange): Choice[] {
  if (choices.length === 0) return [];
  const start = Buffer.byteLength(text.slice(0, change.from));
  const end = Buffer.byteLength(text.slice(0, change.to));
  const growth = Buffer.byteLength(change.insert) - (end - start);
  return choices.flatMap((choice) => {
    if (choice.offset === undefined || choice.offset < start) return [choice];
    return choice.offset < end ? [] : [{ ...choice, offset: choice.offset + growth }];
  });
}
