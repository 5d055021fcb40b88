// How long an editor waits, as a share of flex's whole run on the same spec.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readSpec } from '../../shared/src/model/spec';
import { Client } from '../support/lsp';
import { CLI, folderWith } from '../support/tools';
import { median, percentile, printTable, timed } from './measure';

const EDITS = 31;

function residentMegabytes(client, field = 'VmRSS') {
  return Math.round(
    Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${client.process.pid}/status`, 'utf8'))[1]) /
      1024,
  );
}

async function elapsed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Places spread over the spec, where a typed letter leaves it valid. */
function editPlaces(text) {
  const { soundRules } = readSpec(text);
  const spread = (offsets) =>
    Array.from({ length: EDITS }, (_, index) => offsets[Math.floor((index * offsets.length) / EDITS)]);
  return {
    pattern: spread(soundRules.filter(({ meaning }) => !meaning.anchored).map(({ node }) => node.source.start)),
    code: spread(soundRules.filter(({ node }) => node.action.kind === 'code').map(({ node }) => node.action.start + 1)),
    reference: soundRules.flatMap(({ node }) => node.source.references)[0]?.start + 1 || 0,
  };
}

/** Types a letter at each place and takes it out again. Both are timed. */
async function editTimes(document, places, during) {
  const times = [];
  for (const offset of places) {
    for (const [length, text] of [
      [0, 'q'],
      [1, ''],
    ]) {
      await sleep(20);
      times.push(
        await elapsed(
          () => (document.edit(offset, offset + length, text), Promise.all([document.diagnostics(), during?.()])),
        ),
      );
      document.client.received = [];
    }
  }
  return times;
}

export async function benchEditor(paths, isForFlex = true) {
  const rows = [];
  for (const path of paths) {
    const cwd = folderWith();
    const [flexTimes, checkTimes] = [[], []];
    while (checkTimes.length < 9) {
      if (isForFlex && (flexTimes.length < 3 || flexTimes[0] < 1000))
        flexTimes.push(timed('flex', ['-o', 'out.c', path], { cwd }).ms);
      checkTimes.push(timed(process.execPath, [CLI, 'check', path], { mayFail: true }).ms);
    }
    const text = readFileSync(path, 'utf8');
    const places = editPlaces(text);
    const client = await Client.start();
    const document = client.open(text, pathToFileURL(path).href);
    await document.diagnostics();
    const [pattern, code] = [await editTimes(document, places.pattern), await editTimes(document, places.code)];
    const answers = [];
    const position = document.model.positionAt(places.reference);
    const firstAnswers = [];
    await editTimes(document, places.pattern, async () => {
      let isBuilding = true;
      document.diagnostics().then(() => (isBuilding = false));
      const before = answers.length;
      for (let turn = 0; isBuilding; turn++) {
        answers.push(
          await elapsed(() => document.ask(['completion', 'definition', 'references'][turn % 3], { position })),
        );
        await sleep(2);
      }
      firstAnswers.push(answers[before]);
    });
    const flex = median(flexTimes);
    const share = (times) =>
      `${Math.round(median(times))} ms${isForFlex ? ` (${(median(times) / flex).toPrecision(2)})` : ''}`;
    rows.push({
      Spec: basename(path),
      flex: isForFlex ? `${Math.round(flex)} ms` : 'refuses it',
      'Cold check': share(checkTimes),
      'Pattern edit': share(pattern),
      'C edit': share(code),
      'Answer during a build, p95': `${percentile(answers, 0.95).toFixed(1)} ms`,
      'First answer after an edit': `${median(firstAnswers).toFixed(1)} ms`,
      'Peak memory': `${residentMegabytes(client, 'VmHWM')} MB`,
    });
    await client.stop();
  }
  printTable("Editing: median time, and its share of flex's run", rows);
}

export async function benchMemory(path) {
  const text = readFileSync(path, 'utf8');
  const places = editPlaces(text);
  const client = await Client.start();
  const document = client.open(text);
  const row = {};
  for (let edit = 1; edit <= 1000; edit++) {
    const offset = (edit % 10 === 0 ? places.pattern : places.code)[edit % EDITS];
    document.edit(offset, offset, 'q');
    if (edit % 2 === 0) await document.diagnostics();
    document.edit(offset, offset + 1, '');
    await document.diagnostics();
    client.received = [];
    if ([100, 500, 1000].includes(edit)) row[`${edit} edits`] = residentMegabytes(client);
  }
  for (let file = 1; file <= 100; file++) {
    const other = client.open(text);
    await other.diagnostics();
    await other.close();
    if ([10, 100].includes(file)) row[`${file} files`] = residentMegabytes(client);
  }
  printTable(`Server memory in MB, on ${basename(path)}`, [{ ...row, Peak: residentMegabytes(client, 'VmHWM') }]);
  await client.stop();
}
