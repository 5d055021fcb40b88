import type { Analysis } from '../analysis';
import { bareSpan } from '../base/span';
import { generate, type GenerateOptions } from '../codegen/write-scanner';
import { defaultOutputName, prefixOf } from '../codegen/outputs';
import type { Refusal } from '../codegen/refusals';
import type { Spec } from '../model/spec';
import { performanceReport, sizeReport } from './scanner-reports';

/** What the options ask of whoever writes the scanner's files. */
export interface OutputOptions {
  /** The scanner's name if no other is given. */
  scannerName: string;
  /** The header's name, if one is asked for. */
  headerName?: string;
  /** For a header that is asked for without a name. */
  defaultHeaderName: string;
  /** The names that the spec itself gives, without the options from outside. */
  namedInSpec: { outfile?: string; 'header-file'?: string };
  toStandardOutput: boolean;
  warns: boolean;
  wantsBackUpReport: boolean;
}

export interface ScannerFiles {
  scanner: string;
  header?: string;
  /** The reports that the options ask for, on size and speed. */
  reports: string;
}

export function outputOptions(spec: Spec): OutputOptions {
  const { options } = spec;
  const own = (name: string): string | undefined => options.spanOf(name) && options.value(name);
  return {
    scannerName: defaultOutputName(spec),
    headerName: options.value('header-file'),
    defaultHeaderName: `lex.${prefixOf(spec)}.h`,
    namedInSpec: { outfile: own('outfile'), 'header-file': own('header-file') },
    toStandardOutput: options.isOn('stdout'),
    warns: !options.isOff('warn'),
    wantsBackUpReport: options.isOn('backup'),
  };
}

export function scannerFiles(analysis: Analysis, options: GenerateOptions): ScannerFiles | { refusal: Refusal } {
  const result = generate(analysis, options);
  if ('refusal' in result) {
    const { message, span } = result.refusal;
    return { refusal: { message, span: span && bareSpan(span) } };
  }
  const { scanner, header, plan } = result;
  const isOn = (name: string): boolean => analysis.spec.options.isOn(name);
  return {
    scanner,
    header,
    reports: (isOn('verbose') ? sizeReport(plan) : '') + (isOn('perf-report') ? performanceReport(plan) : ''),
  };
}
