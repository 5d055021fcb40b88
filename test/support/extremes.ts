// Specs at and past the limits, for the tests and the benchmark.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const word = (index) =>
  `k${Math.imul(index + 1, 2654435761)
    .toString(36)
    .replace('-', 'z')}`;

export const keywordRules = (count) =>
  `%option noyywrap\n%%\n${times(count, (index) => `${word(index)} return ${index + 1};\n`).join('')}[a-z0-9]+ return -1;\n.|\\n ;\n`;
export const alternation = (count) =>
  `%option noyywrap\n%%\n${times(count, word).join('|')} return 1;\n[a-z0-9]+ return 2;\n.|\\n ;\n`;

/** In each, the rule on the last line but one is to blame. */
export const PAST_THE_LIMITS = {
  'an exponential DFA': '%%\n[01]+x ;\n[01]*1[01]{30} ;\nz ;\n',
  'nested counts': '%%\nx ;\n((a{1000}){1000}){1000} ;\nz ;\n',
  'forty doubling definitions': `d0 ab\n${times(40, (index) => `d${index + 1} {d${index}}{d${index}}\n`).join('')}%%\n{d40} ;\nz ;\n`,
  'the same without parentheses': `%option lex-compat\nd0 ab\n${times(40, (index) => `d${index + 1} {d${index}}{d${index}}\n`).join('')}%%\n{d40} ;\nz ;\n`,
  '50,000 open parentheses': `%%\n${'('.repeat(50_000)} ;\nz ;\n`,
  'many positions in few states': '%%\nx ;\n(a?){100000}b ;\nz ;\n',
  'a wide exponential DFA': `%%\n${times(250, (index) => `\\x${(index + 1).toString(16).padStart(2, '0')}q ;\n`).join('')}(.*a.{25}){8} ;\nzz ;\n`,
};
