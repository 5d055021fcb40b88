import { operandIndex, textAt } from '../syntax/c-tokens';
import type { Condition } from './conditions';
import type { Spec } from './spec';
import { neighbourEntering } from './steering';

/** The conditions that C code begins by number, not by name. */
export function begunNumbers(spec: Spec): number[] {
  const code = spec.code();
  const targets = ['BEGIN', 'yy_push_state']
    .flatMap((name) => code.mentions(name))
    .map(({ passage: { tokens }, index }) => textAt(tokens, operandIndex(tokens, index)));
  return targets.filter((text) => /^\d+$/.test(text)).map(Number);
}

/** Makes the test for a name that a macro may put together with `##`. */
export function pastingTest(spec: Spec): (name: string) => boolean {
  const pieces = [...spec.code().routines.values()]
    .flat()
    .flatMap(({ body, parameters = [] }) =>
      body.flatMap(({ text }, index) =>
        text === '##'
          ? [
              [textAt(body, index - 1), textAt(body, index + 1)].map((piece) =>
                parameters.includes(piece) ? '' : piece,
              ),
            ]
          : [],
      ),
    );
  return (name) => pieces.some(([start, end]) => start + end !== '' && name.startsWith(start) && name.endsWith(end));
}

/** The conditions that the scanner may get into: INITIAL, and those that C code names or numbers, in the spec or beside it. */
export function enteredConditions(spec: Spec): Set<Condition> {
  const [numbers, mayBePasted] = [begunNumbers(spec), pastingTest(spec)];
  return new Set(
    spec.conditions.all.filter(
      ({ index, name }) =>
        index === 0 ||
        spec.code().uses(name) ||
        numbers.includes(index) ||
        mayBePasted(name) ||
        neighbourEntering(spec, name) !== undefined,
    ),
  );
}
