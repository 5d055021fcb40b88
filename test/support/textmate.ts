// VS Code's own TextMate engine, with its C grammar.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as oniguruma from 'vscode-oniguruma';
import { INITIAL, Registry } from 'vscode-textmate';
import { ROOT } from './tools';

const GRAMMARS = {
  'source.lex': 'syntaxes/lex.tmLanguage.json',
  'source.c': 'node_modules/tm-grammars/grammars/c.json',
};

const registry = new Registry({
  onigLib: oniguruma
    .loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')))
    .then(() => oniguruma),
  loadGrammar: async (scope) =>
    GRAMMARS[scope] ? JSON.parse(readFileSync(join(ROOT, GRAMMARS[scope]), 'utf8')) : null,
});

/** Returns the function from an offset to its scopes, joined by blanks. */
export async function highlight(text) {
  const grammar = await registry.loadGrammar('source.lex');
  const scopes = [];
  let [state, offset] = [INITIAL, 0];
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line.replace(/\r$/, ''), state);
    for (const token of tokens)
      for (let at = token.startIndex; at < token.endIndex; at++) scopes[offset + at] = token.scopes;
    [state, offset] = [ruleStack, offset + line.length + 1];
  }
  return (at) => (scopes[at] ?? []).join(' ');
}
