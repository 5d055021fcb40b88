import assert from 'node:assert/strict';
import { highlight } from '../support/textmate';

/** Each `‹scope›` names a scope of the character after it. */
const SPEC = String.raw`‹comment›/* %% */
‹directive›%option ‹option›noyywrap prefix=‹string›"p"
%x ‹condition›S
%top{
‹storage.type›int a[] = { 1 };
‹directive›}
%{
#if 0
‹directive›%}
  ‹storage.type›int b;
‹definition›q ‹escape›\"
‹section›%%
  ‹storage.type›int c;
‹string.quoted›"("‹escape›\"‹character-class›[{]‹reference›{q}‹quantifier›{2,} ‹keyword.control.c›return '}';
[‹posix›[:alpha:] ]‹anchor›$ { if (a) { // }
  ‹embedded›f("}"); } ‹embedded›}
<‹condition›S,INITIAL>‹scope.begin›{
  ‹comment›/* it's */
  ‹anchor›^‹pattern›a ‹shared-action›|
  ‹eof›<<EOF>> ‹directive›%{ if (a) {
    ‹embedded›f(); }
  ‹directive›%}
  ‹pattern›b x = a ? 1 : 2; // note
‹scope.end›}
(?x: a ‹comment›/* " */
  | ‹pattern›b ) ‹embedded›;
‹pattern›c { switch (a) { case 1:
#if A
  f();
#else
  g();
#endif
} }
‹group›(?u:‹unicode›\p{‹unicode›L}[‹unicode›\P{Greek}‹escape›${'\\'}u{‹escape›e9}]‹escape›${'\\'}x{‹escape›1F600}) ‹embedded›;
‹pattern›d f(
‹section›%%
‹storage.type›int main(void) { }
`;

describe('the grammar', () => {
  for (const [name, newline] of [
    ['LF', '\n'],
    ['CR LF', '\r\n'],
  ]) {
    it(`keeps its place in a tricky spec, with ${name}`, async () => {
      const parts = SPEC.replaceAll('\n', newline).split(/‹(.*?)›/);
      const scopesAt = await highlight(parts.filter((_, index) => index % 2 === 0).join(''));
      for (
        let index = 1, offset = parts[0].length;
        index < parts.length;
        offset += parts[index + 1].length, index += 2
      ) {
        const scopes = scopesAt(offset);
        assert.ok(
          scopes.includes(parts[index]),
          `${JSON.stringify(parts[index + 1].slice(0, 20))} has ${scopes}, not ${parts[index]}`,
        );
        if (parts[index] === 'pattern') assert.ok(!scopes.includes('embedded'));
      }
    });
  }
});
