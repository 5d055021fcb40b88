// Quick fixes and refactorings. Each has passed the verifier.
import { Analysis } from '../analysis';
import { encodeText, showExample } from '../base/bytes';
import type { Example, Finding, Fix } from '../base/finding';
import { applyEdits, bareSpan, type Edit, type Span } from '../base/span';
import { silencingFix } from '../checks/suppression';
import type { Spec } from '../model/spec';
import { occurrenceAt } from '../model/symbols';
import { unicodeGroupsOf } from '../model/unicode-uses';
import { partAsBytes, specAsBytes, turnsUnicodeOn } from '../rewrite/as-bytes';
import { extractDefinition, inlineDefinition } from '../rewrite/definitions';
import { verifiedFix } from '../rewrite/verifier';
import { toDiagnostic, type Diagnostic } from './diagnostics';

export interface Refactoring {
  title: string;
  edits: Edit[];
}

export interface QuickFix extends Refactoring {
  diagnostic: Diagnostic;
  isPreferred: boolean;
  /** For a fix that edits nothing: the place to show. */
  reveal?: Span;
  /** For a fix that edits nothing: the input to preview. */
  example?: Example;
}

/** A fix is verified by reading the whole spec again, so a wide selection gets only its first findings' fixes. */
const MAX_FINDINGS = 50;

export function quickFixes({ spec, budget }: Analysis, findings: readonly Finding[], { start, end }: Span): QuickFix[] {
  const here = findings.filter(({ span }) => span.start <= end && start <= span.end).slice(0, MAX_FINDINGS);
  return here.flatMap((finding) => {
    budget.checkpoint();
    const silencing = silencingFix(spec, finding).flatMap((fix) => verifiedFix(spec, fix) ?? []);
    const diagnostic = toDiagnostic(finding);
    const offer = ({ title, edits, reveal, confidence }: Fix, index: number): QuickFix => ({
      title,
      edits,
      reveal: reveal && bareSpan(reveal),
      diagnostic,
      isPreferred: index === 0 && confidence !== 'possible',
    });
    return [...(finding.fixes?.() ?? []).map(offer), ...exampleFix(diagnostic), ...silencing.map(offer)];
  });
}

function exampleFix(diagnostic: Diagnostic): QuickFix[] {
  const { example } = diagnostic;
  if (!example) return [];
  const input = example.input === '' ? 'the empty input' : showExample(encodeText(example.input));
  return [{ title: `Show ${input} in the token preview`, edits: [], example, diagnostic, isPreferred: false }];
}

export function extractions(spec: Spec, selection: Span): Refactoring[] {
  const extracted = extractDefinition(spec, selection);
  return extracted ? [{ title: `Extract into the definition {${extracted.name}}`, edits: extracted.edits }] : [];
}

/** Over bytes, trailing context of one character varies in length, and flex may then split a match wrongly. */
function wholeSpecAsBytes({ spec, budget }: Analysis): Edit[] | undefined {
  const edits = specAsBytes(spec);
  if (!edits || !spec.soundRules.some(({ meaning }) => meaning.tail)) return edits;
  const { unverifiedFindings } = new Analysis(applyEdits(spec.text, edits), { options: spec.outsideOptions, budget });
  return unverifiedFindings.some(({ code }) => code === 'dangerous-trailing-context' || code === 'bad-option')
    ? undefined
    : edits;
}

export function rewritings(analysis: Analysis, offset: number): Refactoring[] {
  const { spec } = analysis;
  const part = partAsBytes(spec, offset);
  const isAllThereIs = part && !spec.tree.unicode && unicodeGroupsOf(spec.tree).length === 1;
  const whole = !isAllThereIs && (part || turnsUnicodeOn(spec, offset)) ? wholeSpecAsBytes(analysis) : undefined;
  return [
    ...(part ? [{ title: 'Rewrite as UTF-8 byte patterns', edits: part }] : []),
    ...(whole ? [{ title: 'Rewrite the whole spec as UTF-8 byte patterns, for flex', edits: whole }] : []),
  ];
}

export function inlinings(spec: Spec, offset: number): Refactoring[] {
  const symbol = occurrenceAt(spec, offset);
  const definition = symbol?.kind === 'definition' ? spec.definitions.get(symbol.name) : undefined;
  if (!symbol || !definition) return [];
  const here = symbol.role === 'use' ? inlineDefinition(spec, definition, symbol) : undefined;
  const everywhere = inlineDefinition(spec, definition);
  return [
    ...(here ? [{ title: `Inline {${symbol.name}} here`, edits: here }] : []),
    ...(everywhere ? [{ title: `Inline {${symbol.name}} everywhere, and remove it`, edits: everywhere }] : []),
  ];
}
