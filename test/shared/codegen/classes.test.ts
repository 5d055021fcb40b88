import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BACKENDS, buildScanner, generated, SANITIZE, STRICT } from '../../support/scanners';
import { eachInParallel, folderWith, needs, run, runOk } from '../../support/tools';

/** One program for the whole interface, since C++ is slow to compile. */
const INTERFACE = String.raw`%option c++ yyclass="Words" yylineno debug nodefault
%x QUOTED
%{
#include <sstream>
#include <stdexcept>
struct Words : yyFlexLexer {
    using yyFlexLexer::yyFlexLexer;
    std::istringstream included, second;
    std::string feed;
    int yylex() override;
    int yywrap() override { if (second.peek() == EOF) return 1; switch_streams(second, yyout); return 0; }
    void LexerOutput(const char *text, int size) override { yyout << '[' << std::string(text, size) << ']'; }
    void LexerError(const char *message) override { throw std::runtime_error(message); }
    int LexerInput(char *into, int most) override {
        if (feed.empty()) return yyFlexLexer::LexerInput(into, most);
        *into = feed[0];
        feed.erase(0, 1);
        return *into == '!' ? -1 : 1;
    }
    void pushBack(char c) { unput(c); }
    int depth() { return yy_start_stack_ptr; }
};
int yyFlexLexer::yywrap() { return 1; }
%}
%%
^#          { included.clear(); included.str("in side"); yypush_buffer_state(yy_create_buffer(included, 3)); }
[a-z]+      return 1;
"12"/x*y    ECHO;
[0-9]       { yyout << (char) yyinput(); }
\"          { yy_push_state(QUOTED); yymore(); }
<QUOTED>{
  [^"]+     yymore();
  \"        { yyout << yy_top_state() << depth(); yy_pop_state(); return 2; }
}
"+"+        { yyless(1); ECHO; }
")"         yy_pop_state();
[ \n]       ;
<<EOF>>     { if (yy_buffer_stack_top == 0) return 0; yypop_buffer_state(); }
%%
static void all(Words &words)
{
    try {
        while (words.yylex()) std::cout << words.YYText() << ':' << words.YYLeng() << ':' << words.lineno() << ' ';
    } catch (const std::runtime_error &error) {
        std::cout << error.what();
    }
    std::cout << '\n';
}

int main()
{
    { Words unused; }
    { Words words; all(words); }
    std::istringstream one("a\n# b \"c\nd\" 12xxy 3z ++"), two("later"), three("x )"), four("?"), five("again");
    Words words(one, std::cout);
    all(words);
    words.second.str("wrapped");
    words.yyrestart(&two);
    all(words);
    words.switch_streams(&three);
    words.yylex();
    words.pushBack('q');
    all(words);
    Words other(&four);
    all(other);
    other.feed = "fed !";
    all(other);
    std::ostringstream out;
    Words third;
    YY_BUFFER_STATE buffer = third.yy_create_buffer(&five, 2);
    third.yy_switch_to_buffer(buffer);
    third.set_debug(1);
    all(third);
    third.yy_delete_buffer(buffer);
    std::istringstream six("+");
    third.set_debug(0);
    static_cast<FlexLexer &>(third).yylex(six, out);
    std::cout << out.str() << third.debug();
}
`;

describe('a scanner class', () => {
  needs('flex', 'g++', 'clang');

  it("does what flex's does, through the whole interface", async () => {
    const [theirs, ...ours] = await Promise.all(
      ['flex', ...BACKENDS].map(async (backend) => {
        const flags = backend === 'flex' ? [] : [...STRICT, ...SANITIZE];
        const { stdout, stderr } = await run(await buildScanner(INTERFACE, backend, { flags }), [], {
          input: 'from cin',
        });
        return [stdout, stderr.replace(/--\(end of buffer.*\n/g, '')];
      }),
    );
    assert.match(
      theirs[0],
      /^from:4:1 cin:3:1 \na:1:1 in:2:2 side:4:2 b.*underflow.*jammed.*input in flex scanner failed/s,
    );
    assert.match(theirs[1], /accepting rule/);
    for (const result of ours) assert.deepEqual(result, theirs);
  });

  it('links with others through prefixes and headers, without a warning', async () => {
    const cwd = folderWith({
      'main.cc':
        '#include "one.h"\n#include "two.h"\n#include "yy.h"\n' +
        'int main() { oneFlexLexer a; twoFlexLexer b; yyFlexLexer c; std::cout << a.yylex() << b.yylex() << c.yylex(); }\n',
    });
    const prefixes = ['one', 'two', 'yy'];
    prefixes.forEach((prefix, index) => {
      const { scanner, header } = generated(
        `%option c++ noyywrap prefix="${prefix}" ${['batch', 'array', 'nounput'][index]}\n%{\n#include "${prefix}.h"\n%}\n%%\na+/b+ REJECT;\n<<EOF>> return ${index + 1};\n`,
        { headerName: `${prefix}.h` },
      );
      writeFileSync(join(cwd, `${prefix}.cc`), scanner);
      writeFileSync(join(cwd, `${prefix}.h`), header);
    });
    const flags = [...STRICT, '-Wshadow', '-std=c++11', '-fno-exceptions'];
    await runOk('clang++', [...flags, '-o', 'all', 'main.cc', ...prefixes.map((prefix) => `${prefix}.cc`)], { cwd });
    assert.equal(await runOk(join(cwd, 'all')), '123');
  });

  it('answers from a pipe without waiting for more', () =>
    eachInParallel(['', 'std::ios::sync_with_stdio(false);'], async (setUp) => {
      const spec = `%option c++ noyywrap\n%%\n[a-z]+; yyout << yyleng << std::flush;\n%%\nint main() { ${setUp} return yyFlexLexer().yylex(); }\n`;
      const child = spawn(await buildScanner(spec, 'direct'));
      for (const text of ['abc;', 'z;']) {
        child.stdin.write(text);
        assert.equal(String((await once(child.stdout, 'data'))[0]), String(text.length));
      }
      child.stdin.end();
    }));
});
