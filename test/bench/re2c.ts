// Translates a workload without start conditions for re2c, which scans a mapped file and has none of flex's interface.
import { readSpec } from '../../shared/src/model/spec';

function translate(regex) {
  const hex = (byte) => `\\x${byte.toString(16).padStart(2, '0')}`;
  if (regex.kind === 'set')
    return `[${regex.set
      .ranges()
      .map(([low, high]) => `${hex(Math.max(low, 1))}-${hex(high)}`)
      .join('')}]`;
  if (regex.kind === 'repeat')
    return `(${translate(regex.body)}){${regex.min},${regex.max === Infinity ? '' : regex.max}}`;
  return `(${regex.parts.map(translate).join(regex.kind === 'sequence' ? ' ' : ' | ')})`;
}

export function forRe2c(text) {
  const spec = readSpec(text);
  if (spec.conditions.all.length > 1) return undefined;
  const rules = spec.soundRules.map(
    ({ meaning, action }) =>
      `${translate(meaning.whole)} { yyleng = YYCURSOR - start; cursor = YYCURSOR; ${text.slice(action.start, action.end)} continue; }`,
  );
  return `#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>
static const unsigned char *cursor;
static long yyleng;
__attribute__((constructor)) static void map_input(void) {
    struct stat file;
    fstat(0, &file);
    cursor = mmap(0, file.st_size + 4096, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mmap((void *) cursor, file.st_size, PROT_READ, MAP_PRIVATE | MAP_FIXED, 0, 0);
}
int yylex(void) {
    const unsigned char *YYCURSOR = cursor, *YYMARKER;
    for (;;) {
        const unsigned char *start = YYCURSOR;
/*!re2c
re2c:define:YYCTYPE = "unsigned char";
re2c:yyfill:enable = 0;
${rules.join('\n')}
* { return 0; }
*/
    }
}
${text.slice(spec.tree.separators[1].end)}`;
}
