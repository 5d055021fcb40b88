import { applyEdits } from '../../shared/src/base/span';
import { LanguageService } from '../../shared/src/service';

/** The service for a text in which `‸` marks the cursor. */
export function serviceAt(marked) {
  const text = marked.replaceAll('‸', '');
  return {
    service: new LanguageService(text),
    offset: marked.indexOf('‸'),
    applied: (edits) => applyEdits(text, edits),
    /** The text with `«` and `»` around each span. */
    marked: (spans) =>
      applyEdits(
        text,
        spans.map(({ start, end }) => ({ start, end, text: `«${text.slice(start, end)}»` })),
      ),
  };
}
