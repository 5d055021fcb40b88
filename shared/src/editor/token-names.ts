// The grammar's tokens, and the members of yylval, where a spec names them.
import type { Spec } from '../model/spec';
import type { CodeName } from './code-name';
import type { Suggestion } from './suggestion';

export function tokenNameAt(_spec: Spec, _offset: number): CodeName | undefined {
  return undefined;
}

/** `before` is the code on the line before the word that is being typed. Nothing if the grammar has no say here. */
export function grammarSuggestions(_spec: Spec, _before: string): Suggestion[] | undefined {
  return undefined;
}
