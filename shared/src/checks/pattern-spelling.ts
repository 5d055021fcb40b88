// Runs the checks that look at how patterns are spelt, in one walk over them.
import type { Finding } from '../base/finding';
import { walkPattern } from '../syntax/tree';
import type { CheckContext } from './context';
import { foreignEscapes } from './foreign-escape';
import { lazyQuantifier } from './lazy-quantifier';
import { multibyteCharacter } from './multibyte-character';
import { suspiciousClass } from './suspicious-class';
import { unicodeEscapes } from './unicode-escapes';
import { unbracedDefinitions } from './unbraced-definition';

export function patternSpelling({ spec }: CheckContext): Finding[] {
  const findings: Finding[] = [];
  const findUnbraced = unbracedDefinitions(spec);
  for (const node of [...spec.tree.definitions, ...spec.tree.rules]) {
    const { source } = node;
    findings.push(...unicodeEscapes(spec, source));
    if (!source.pattern) continue;
    walkPattern(source.pattern, (part, parent) => {
      const finding =
        suspiciousClass(spec, part) ??
        multibyteCharacter(spec, source, part) ??
        lazyQuantifier(spec, source, part, parent);
      if (finding) findings.push(finding);
    });
    findings.push(...foreignEscapes(spec, source, source.pattern), ...findUnbraced(node, source.pattern));
  }
  return findings;
}
