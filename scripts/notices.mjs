// The licences of the packages that the bundles hold.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @viz-js/viz is a build of these, and its package has no text for them. */
const INSIDE_VIZ = `It contains, in object code form:
- Graphviz, under the Eclipse Public License. Source and licence: https://graphviz.org
- Expat, under the MIT License. Source and licence: https://libexpat.github.io`;

const INSIDE_UNICODE = `Its data is from the Unicode Character Database, Copyright © Unicode, Inc.,
under the Unicode License v3: https://www.unicode.org/license.txt`;

export function noticesFor(bundledFiles) {
  const folders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    const text = file ? readFileSync(join(folder, file), 'utf8').trim() : '';
    const inside = name === '@viz-js/viz' ? INSIDE_VIZ : name.startsWith('@unicode/') && INSIDE_UNICODE;
    return [`${name} ${version} (${license})`, text, inside].filter(Boolean).join('\n\n');
  });
  return `${['Lexwright includes the following third-party software.', ...notices].join(`\n\n${'-'.repeat(79)}\n\n`)}\n`;
}
