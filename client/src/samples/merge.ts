// Makes one sample out of two, without losing typed text.
import type { Choice } from '../../../server/src/protocol';
import { choicesAfterChange, choicesForWholeRules, isSameChoice, withChoice } from './choices';
import { emptySample, isSameSample, type Sample } from './saved-sample';
import { changeBetween, joinTexts, mergeTexts } from './text-changes';

/** Makes our changes to `base` over theirs. Where both picked something, our pick wins. */
export function mergeSamples(base: Sample, ours: Sample, theirs: Sample): Sample {
  if (isSameSample(base, ours)) return { ...theirs };
  if (isSameSample(base, theirs)) return { ...ours };
  const merged = {
    text: mergeTexts(base.text, ours.text, theirs.text),
    file: ours.file === base.file ? theirs.file : ours.file,
    condition: ours.condition === base.condition ? theirs.condition : ours.condition,
  };
  const [baseChoices, ourChoices, theirChoices] = [base, ours, theirs].map((each) => choicesOn(merged, each));
  const added = without(ourChoices, baseChoices);
  const removed = without(baseChoices, ourChoices);
  return { ...merged, choices: added.reduce(withChoice, without(theirChoices, removed)) };
}

/** For a spec that takes a name which has a sample already. That one's text goes below its own. */
export function joinSamples(arriving: Sample, present: Sample): Sample {
  if (isSameSample(arriving, emptySample())) return { ...present };
  const joined = { ...arriving, text: joinTexts(arriving.text, present.text) };
  return { ...joined, choices: choicesOn(joined, arriving) };
}

/** A sample's choices, at the places that their tokens have in another input. */
function choicesOn(input: Pick<Sample, 'text' | 'file'>, { text, file, choices }: Sample): Choice[] {
  if (file !== input.file) return choicesForWholeRules(choices);
  if (file !== undefined) return choices;
  return choicesAfterChange(choices, text, changeBetween(text, input.text));
}

function without(choices: readonly Choice[], others: readonly Choice[]): Choice[] {
  return choices.filter((choice) => !others.some((other) => isSameChoice(choice, other)));
}
