import { LanguageService, type Surroundings } from '../../../shared/src/service';
import { decode, readBytes } from '../files/read';

export function displayName(path: string): string {
  return path === '-' ? '<stdin>' : path;
}

export function loadSpec(path: string, surroundings: Surroundings): LanguageService {
  return new LanguageService(decode(readBytes(path)).text, surroundings);
}
