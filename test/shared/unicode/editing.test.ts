import assert from 'node:assert/strict';
import { Analysis } from '../../../shared/src/analysis';
import { faultsOf } from '../../support/core';
import { serviceAt } from '../../support/service';
import { findProgram, folderWith, run, skipWithout } from '../../support/tools';

const UNICODE = '%option unicode\n';

describe('editing Unicode patterns', () => {
  const hover = (marked) => {
    const { service, offset } = serviceAt(marked);
    return service.hover(offset, { isMarkdown: false }).text;
  };
  const offered = (marked) => {
    const { service, offset, applied } = serviceAt(marked);
    const { span, suggestions } = service.completions(offset, { wasTriggered: true });
    return new Map(suggestions.map(({ label, text = label }) => [label, applied([{ ...span, text }])]));
  };
  const rewritten = (marked) => {
    const { service, offset, applied } = serviceAt(marked);
    return service.rewritings(offset).map(({ edits }) => applied(edits));
  };

  it('hovers in characters and properties', () => {
    const text = hover(`${UNICODE}%%\n[\\p{Gre‸ek}_]{-}\\p{Lu} ;\n`);
    assert.match(text, /Class of \d+ characters: \\p\{Greek\}\{-\}\\p\{Lu\}\{\+\}\[_\]/);
    assert.match(text, /The script Greek/);
    assert.match(text, /Over characters: NFA 2 · DFA 2 · minimal DFA 2/);
    assert.match(hover('%%\n(?u:[一‸-龥]) ;\n'), /20,902 characters: \[一-龥\][^]*Shortest matches: "中"/);
  });

  it('completes properties, and the members of yylocation', () => {
    assert.equal(offered(`${UNICODE}%%\n[\\p{‸`).get('XID_Start'), `${UNICODE}%%\n[\\p{XID_Start}`);
    assert.equal(offered(`${UNICODE}%%\n\\P{sc=G‸x} ;`).get('sc=Greek'), `${UNICODE}%%\n\\P{sc=Greek} ;`);
    assert.equal(offered(`${UNICODE}d [0-9]\n%%\n\\u{‸`).size, 0);
    assert.ok(offered('d [0-9]\n%%\n\\\\p{‸').has('d'));
    assert.deepEqual(
      [...offered('%option locations\n%%\na f(yylocation.‸);\n').keys()],
      ['first_line', 'first_column', 'last_line', 'last_column'],
    );
  });

  it('draws and steps automata over characters', () => {
    const { service } = serviceAt(`${UNICODE}%%\nif ;\n\\p{Greek}+ ;\n\\p{L}[\\p{L}\\p{Nd}]* ;\n. ;\n`);
    const target = { kind: 'condition', name: 'INITIAL' };
    const { drawing } = service.automatonView({ target, construction: 'minimal', input: 'αé€' });
    const labels = [...service.dot(target, 'minimal').dot.matchAll(/-> .*label=(".*")/g)].map(([, text]) =>
      JSON.parse(text),
    );
    for (const label of ['\\p{L}{-}\\p{Greek}{-}[i]', '\\p{L}{+}\\p{Nd}{-}[f]', '\\p{Greek}'])
      assert.ok(labels.includes(label), labels.join(' '));
    assert.deepEqual(drawing.input, ['α', 'é', '€']);
    assert.match(drawing.steps[4].note, /^Back up 1 character\. .* the match is "αé"/);
  });

  it('explains a token by whole characters, with its location', () => {
    const { service } = serviceAt(`${UNICODE}%option locations\n%%\né|éàé ;\n`);
    service.preview({ sample: '€éàè' });
    const [first, second] = [0, 1].map((index) => service.explainToken(index).sentences.join(' '));
    assert.match(first, /copies one character/);
    assert.match(
      second,
      /read "éà", and then no rule can go on with "è"\. It backed up over "à" \(1 character\).* line 1, column 2 to column 3/,
    );
  });

  it('rewrites a class, a group or the whole spec as bytes', () => {
    const greek = '(\\xce[\\xb1-\\xbf]|\\xcf[\\x80-\\x89])';
    assert.deepEqual(rewritten('%option unicode noyywrap\n%%\n[α‸-ω]+ ;\né+"ü" ;\n'), [
      `%option unicode noyywrap\n%%\n(?-u:${greek})+ ;\né+"ü" ;\n`,
      `%option noyywrap\n%%\n${greek}+ ;\n(é)+"ü" ;\n`,
    ]);
    assert.deepEqual(rewritten('%%\n(?u:[α‸-ω])+ ;\n'), [`%%\n${greek}+ ;\n`]);
    assert.match(rewritten('%%\n(?u:‸.) ;\n')[0], /\n\{utf8_class\}\|\[\\x80-\\xff\] ;/);
    assert.deepEqual(rewritten('%%\n[a‸-z] ;\n'), []);
  });

  it('rewrites a spec so that flex takes it without a word', async function () {
    if (!findProgram('flex')) skipWithout(this, 'flex');
    for (const rules of ['%option caseless\n%%\n[^k]+ ;\n', '%option full\n%%\n.é. ;\n', '%%\n\\p{L}+ ;\n']) {
      const [text] = rewritten(`%option uni‸code\n${rules}`);
      const { status, stderr } = await run('flex', ['spec.l'], { cwd: folderWith({ 'spec.l': text }) });
      assert.deepEqual([status, stderr, faultsOf(new Analysis(text))], [0, '', []], rules);
    }
  });

  it('warns where the rewritten spec is past what flex takes without -Ca', () => {
    const [text] = rewritten('%option uni‸code align\n%%\n\\p{L}{1,32} ;\n');
    assert.match(faultsOf(new Analysis(text))[0].message, /unless it is run with -Ca/);
    assert.deepEqual(faultsOf(new Analysis(text, { options: [{ name: 'align' }] })), []);
  });

  it('names only backing up over whole characters', () => {
    const { service } = serviceAt(`${UNICODE}%%\n\\p{L}+ ;\n→|→→x ;\n`);
    assert.equal(service.backUpReport(), 'INITIAL may back up from 1 state:\n  after "→→", back to "→"\n');
  });

  it('offers no rewriting that would change a meaning', () => {
    assert.deepEqual(rewritten('%option uni‸code\nk [k]\n%%\n{k} ;\n(?i:{k}x) ;\n'), []);
    assert.deepEqual(rewritten('%option uni‸code\n%%\n[a-zé]+/[^(] ;\n'), []);
  });
});
