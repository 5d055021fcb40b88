import { Analysis, type AnalysisOptions } from '../../../shared/src/analysis';
import { decode, readBytes } from '../files/read';

export function displayName(path: string): string {
  return path === '-' ? '<stdin>' : path;
}

export function loadSpec(path: string, options: AnalysisOptions): Analysis {
  return new Analysis(decode(readBytes(path)).text, options);
}
