import assert from 'node:assert/strict';
import { serviceAt } from '../../support/service';

describe('hover', () => {
  const hoverAt = (marked) => {
    const { service, offset } = serviceAt(marked);
    return service.hover(offset, { isMarkdown: true });
  };
  const says = (marked, ...parts) => {
    const value = hoverAt(marked).text;
    for (const part of parts) assert.ok(value.includes(part), `${part}\nis not in\n${value}`);
    return value;
  };

  it('on a rule gives counts, the expanded pattern and shortest matches', () =>
    says('e a|b\n%%\n{e}*‸abb ;\n', 'NFA 11 · DFA 5 · minimal DFA 4', '(a|b)*abb', '`"abb"`, `"aabb"`, `"babb"`'));

  it('on a rule says who takes its strings and whose it takes', () =>
    says(
      '%%\nif ;\n[a-z]+‸ ;\n. ;\n',
      'Earlier rules that take some of its strings:\n- `if` on line 2, such as `"if"`',
      'Later rules that it takes strings from:\n- `.` on line 4, such as `"a"`',
    ));

  it('on a definition, where it is written and where it is used', () => {
    for (const marked of ['‸d [0-9]+\n%%\n', 'd [0-9]+\n%%\nx{‸d} ;\n'])
      says(marked, '**Definition** `d`', 'minimal DFA 2');
  });

  it('on a class shows its members', () => {
    says('%%\n(?i:[‸a-c]{-}[b]) ;\n', '4 bytes: `[ACac]`');
    says('%%\n[^‸"] ;\n', 'every byte but `["]`, so newlines too');
    says('%%\n[[:‸xdigit:]] ;\n', '`[0-9A-Fa-f]`', 'Hexadecimal');
  });

  it('on a condition says where it is entered and left, and where it backs up', () =>
    says(
      '%x ‸C\n%%\n"/*" BEGIN(C);\n<C>"**/" if (x) BEGIN(0);\n',
      'NFA 5 · DFA 4 · minimal DFA 4',
      'Entered by:\n- `"/*"` on line 3',
      'Left by:\n- `"**/"` on line 4: `BEGIN(INITIAL)`, sometimes',
      'after `"**"`, to `"*"`',
    ));

  it('on the first %% describes the whole scanner', () =>
    says('%‸%\na ;\nb ;\n', '2 rules, 1 start condition', 'NFA 5 · DFA 3 · minimal DFA 3'));

  it('documents options, directives and the run-time', () => {
    says('%option no‸yywrap\n%%\n', 'does not call yywrap');
    says('%‸x A\n%%\n', 'exclusive');
    says('%%\na yy‸less(1);\n', 'yyless(n)');
    assert.equal(hoverAt('%%\na puts("yy‸less");\n'), undefined);
  });

  it('keeps Markdown and HTML in a pattern as text', () => {
    const value = says('%%\n"```[x](command:y)<b>"‸ ;\n', '````text\n"```[x](command:y)<b>"\n````');
    assert.doesNotMatch(value.replace(/(`{4})[^]*?\1/g, ''), /command|<b>/);
  });
});
