// A name such as /dev/stdout means an open descriptor. Opening it anew would empty a file that the shell has redirected
// it to, and renaming over it would replace that file.
import { basename, dirname, resolve } from 'node:path';
import { checkOutputs, linkTarget, MAX_LINK_HOPS, realPath, writeAtomically, type OutputFile } from '../files/write';
import { writeAll } from './terminal';

const DESCRIPTOR_FOLDER = new RegExp(String.raw`^/(?:dev|proc/${process.pid}(?:/task/\d+)?)/fd$`);

/** Links are followed one at a time, since the last of them leads past the descriptor to its file. */
function descriptorNamedBy(path: string): number | undefined {
  let current = resolve(path);
  for (let hops = 0; hops < MAX_LINK_HOPS; hops++) {
    const [folder, name] = [realPath(dirname(current)), basename(current)];
    if (DESCRIPTOR_FOLDER.test(folder) && /^\d{1,9}$/.test(name)) return Number(name);
    const target = linkTarget(current);
    if (target === undefined) break;
    current = resolve(folder, target);
  }
  return undefined;
}

/** Writes a command's files, and never over one of the specs. */
export function writeOutputs(outputs: readonly OutputFile[], specs: readonly string[]): void {
  const all = outputs.map((output) => ({ ...output, descriptor: descriptorNamedBy(output.path) }));
  const files = all.filter(({ descriptor }) => descriptor === undefined);
  const paths = files.map(({ path }) => path);
  checkOutputs(paths, specs);
  // Several outputs may share a descriptor, and then follow each other.
  for (const { path, descriptor } of all) if (descriptor !== undefined) checkOutputs([...paths, path], specs);
  writeAtomically(files);
  for (const { path, bytes, descriptor } of all) if (descriptor !== undefined) writeAll(descriptor, bytes, path);
}
