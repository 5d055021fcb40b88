// Building and running real scanners, ours and flex's.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Analysis } from '../../shared/src/analysis';
import { decodeBytes, encodeText } from '../../shared/src/base/bytes';
import { generate } from '../../shared/src/codegen/write-scanner';
import { folderWith, IS_LONG_RUN, runOk } from './tools';

export const BACKENDS = ['table', 'direct'];
/** The back ends for one of many cases. They take turns, except in the long run. */
export const backendsFor = (index) => (IS_LONG_RUN ? BACKENDS : [BACKENDS[index % BACKENDS.length]]);
export const SANITIZE = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];
export const STRICT = ['-Wall', '-Wextra', '-pedantic', '-Werror'];

/** What -lfl supplies. */
const LIBRARY = `extern int yylex(void) __attribute__((weak));
__attribute__((weak)) int yywrap(void) { return 1; }
__attribute__((weak)) int main(void) { while (yylex()) {} return 0; }
`;

export function generated(spec, options = {}) {
  const analysis = new Analysis(spec);
  assert.deepEqual(
    analysis.errors.map(({ message }) => message),
    [],
    spec,
  );
  return generate(analysis, { specName: 'spec.l', outputName: 'scanner.c', ...options });
}

/** Returns the program's path. `backend` may also be `flex`. */
export async function buildScanner(spec, backend, { flags = [], compiler = 'cc', files = {} } = {}) {
  const isClass = /^%option.* c\+\+/m.test(spec);
  const cwd = folderWith({ 'spec.l': encodeText(spec), ...files });
  if (backend === 'flex')
    await runOk('flex', ['-w', '-o', 'scanner.c', 'spec.l'], { cwd }).catch((error) =>
      assert.fail(`${error.message}\n${spec}`),
    );
  else writeFileSync(join(cwd, 'scanner.c'), encodeText(generated(spec, { backend }).scanner));
  const needsLibrary = !isClass && (!/\bmain\b/.test(spec) || !/noyywrap|option main|int yywrap/.test(spec));
  if (needsLibrary) writeFileSync(join(cwd, 'library.c'), LIBRARY);
  await runOk(
    isClass ? 'g++' : compiler,
    [...flags, '-o', 'scanner', 'scanner.c', ...(needsLibrary ? ['library.c'] : [])],
    { cwd },
  );
  return join(cwd, 'scanner');
}

export async function outputOf(spec, backend, input, options) {
  return decodeBytes(
    await runOk(await buildScanner(spec, backend, options), [], { input: encodeText(input), encoding: 'buffer' }),
  );
}

const TRACER = String.raw`%{
#define ECHO (void) 0
#define YY_USER_ACTION { int i_; printf("%d ", yy_act == YY_NUM_RULES ? 0 : yy_act); \
    for (i_ = 0; i_ < (int) yyleng; i_++) { printf("%02x", (unsigned char) yytext[i_]); } printf("\n"); }
%}
`;

/** Returns the function from an input to `[rule, text]` for each action that the compiled scanner runs. */
export async function buildTracer(spec, backend, options) {
  const program = await buildScanner(TRACER + spec, backend, options);
  return async (input) => {
    const lines = (await runOk(program, [], { input: encodeText(input) })).split('\n').slice(0, -1);
    return lines
      .map((line) => line.split(' '))
      .map(([rule, hex]) => [Number(rule) || null, decodeBytes(Buffer.from(hex, 'hex'))]);
  };
}
