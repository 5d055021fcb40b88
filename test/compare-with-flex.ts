// Compares Lexwright with the installed flex on every spec under the given folders.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../server/src/files/read';
import { Analysis } from '../shared/src/analysis';
import { encodeText } from '../shared/src/base/bytes';
import { severityOf } from '../shared/src/base/finding';
import { applyEdits, insert, replace } from '../shared/src/base/span';
import { ruleLine } from '../shared/src/model/spec';
import { askFlex } from './support/flex';
import { eachInParallel, findProgram } from './support/tools';

function specsUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  const files = readdirSync(path, { recursive: true }).map((name) => join(path, name));
  return files
    .filter((file) => /\.(?:l|lex|flex|lpp|lxx|l\+\+|ll|lll|l4)$/.test(file) && statSync(file).isFile())
    .sort();
}

/** The same patterns, without what silences flex's dead-rule warning: REJECT, and trailing context that it must search for. */
function simplified({ text, tree }) {
  const edits = [
    ...tree.code.map((node) => replace(node, '')),
    ...tree.options.filter(({ name }) => name === 'reject').map((node) => replace(node, '')),
  ];
  for (const { source, action } of tree.rules) {
    edits.push(replace(action, ' ;'));
    const { head, trailing } = source.pattern ?? {};
    if (trailing)
      edits.push(
        insert(head.start, '('),
        replace(trailing.slash, ')('),
        replace({ start: source.end, end: source.end }, ')'),
      );
  }
  return applyEdits(
    text,
    edits.sort((a, b) => Number(a.text === ' ;') - Number(b.text === ' ;')),
  );
}

async function main(paths) {
  if (paths.length === 0 || !findProgram('flex')) {
    console.error('Usage: npm run compare -- FOLDER_OR_SPEC...   (flex must be installed)');
    return 2;
  }
  const specs = paths.flatMap(specsUnder);
  const totals = { refused: 0, deadForFlex: 0, confirmed: 0, disagreements: 0 };
  const counts = {};
  await eachInParallel(specs, async (path) => {
    const bytes = readFileSync(path);
    const flex = await askFlex(bytes);
    const { findings, errors, spec } = new Analysis(decode(bytes).text);
    const disagree = (message) => {
      console.log(`${path}: ${message}`);
      totals.disagreements++;
    };
    const weRefuse = errors.length > 0 || findings.some(({ code }) => code === 'flex-rejects');
    if (flex.refuses !== weRefuse)
      disagree(
        flex.refuses
          ? `only flex refuses it: ${flex.messages.split('\n')[0]}`
          : 'only Lexwright says that flex refuses it',
      );
    const dead = spec.rules.filter(({ node }) =>
      findings.some(({ code, span }) => /^(?:shadowed|unreachable)-rule$/.test(code) && span === node.source),
    );
    for (const numbers of flex.refuses ? [] : flex.deadRules) {
      totals.deadForFlex++;
      if (!dead.some(({ number }) => numbers.includes(number)))
        disagree(`only flex calls rule ${numbers.join(' or ')} dead`);
    }
    const unseen = dead.filter(
      ({ node, number }) =>
        !flex.deadRules.flat().includes(number) &&
        findings.some(({ code, span }) => code === 'shadowed-rule' && span === node.source),
    );
    const second =
      unseen.length > 0 && !flex.refuses ? (await askFlex(encodeText(simplified(spec)))).deadRules.flat() : undefined;
    for (const rule of second ? unseen : []) {
      if (second.includes(rule.number)) totals.confirmed++;
      else if (rule.meaning.whole.minLength > 0)
        disagree(`only Lexwright calls the rule on line ${ruleLine(spec, rule)} shadowed`);
    }
    totals.refused += Number(flex.refuses);
    for (const finding of findings) {
      const key = `${severityOf(finding)} ${finding.code}`;
      counts[key] = (counts[key] ?? 0) + 1;
    }
  });
  for (const key of Object.keys(counts).sort()) console.log(`${String(counts[key]).padStart(6)}  ${key}`);
  console.log(
    `${specs.length} specs; flex refuses ${totals.refused} and finds ${totals.deadForFlex} dead rules, and ${totals.confirmed} more in simplified copies; ${totals.disagreements} disagreements`,
  );
  return totals.disagreements > 0 ? 1 : 0;
}

main(process.argv.slice(2)).then((status) => (process.exitCode = status));
