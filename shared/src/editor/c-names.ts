// The functions, variables, macros, types and constants of a spec and its headers.
import type { Spec } from '../model/spec';
import type { CodeName } from './code-name';

export function cNameAt(_spec: Spec, _offset: number): CodeName | undefined {
  return undefined;
}
