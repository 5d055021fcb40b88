import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { FileError, fileError } from './read';

export const MAX_LINK_HOPS = 40;

export interface OutputFile {
  path: string;
  bytes: Uint8Array;
}

/** The path with its links followed, also if its last parts do not exist yet. */
export function realPath(path: string, hops: number = 0): string {
  const absolute = resolve(path);
  try {
    return fs.realpathSync.native(absolute);
  } catch {
    if (dirname(absolute) === absolute) return absolute;
    const parent = realPath(dirname(absolute), hops);
    const link = hops < MAX_LINK_HOPS ? linkTarget(absolute) : undefined;
    return link === undefined ? join(parent, basename(absolute)) : realPath(resolve(parent, link), hops + 1);
  }
}

export function linkTarget(path: string): string | undefined {
  try {
    return fs.readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** `-` is standard input. */
export function statOf(path: string): fs.Stats | undefined {
  try {
    return path === '-' ? fs.fstatSync(0) : fs.statSync(path);
  } catch {
    return undefined;
  }
}

function isSameFile(first: string, second: string): boolean {
  const [a, b] = [statOf(resolve(first)), statOf(second)];
  if (a && !a.isFile()) return false;
  return (
    realPath(first) === realPath(second) || (a !== undefined && a.ino !== 0 && a.ino === b?.ino && a.dev === b.dev)
  );
}

/** Refuses outputs that would replace a spec or each other. */
export function checkOutputs(outputs: readonly string[], specs: readonly string[]): void {
  outputs.forEach((output, index) => {
    if (output === '' || /[\\/]$/.test(output))
      throw new FileError(`cannot write "${output}": it is not the name of a file`);
    if (specs.some((spec) => isSameFile(output, spec)))
      throw new FileError(`cannot write ${output}: it is the spec itself`);
    if (outputs.slice(0, index).some((other) => isSameFile(output, other)))
      throw new FileError(`cannot write two files to ${output}`);
  });
}

/** Writes every file beside its place first, and only then renames them, so that a failure leaves the old files whole. */
export function writeAtomically(files: readonly OutputFile[]): void {
  const staged: { path: string; target: string; temporary: string }[] = [];
  let current = '';
  try {
    for (const { path, bytes } of files) {
      current = path;
      const existing = statOf(resolve(path));
      // A device or a pipe, such as /dev/null, must not be replaced by a file.
      if (existing && !existing.isFile()) {
        fs.writeFileSync(path, bytes);
        continue;
      }
      const target = realPath(path);
      if (existing) fs.accessSync(target, fs.constants.W_OK);
      const temporary = join(dirname(target), `.lexwright-${randomBytes(6).toString('hex')}.tmp`);
      staged.push({ path, target, temporary });
      fs.writeFileSync(temporary, bytes, { flag: 'wx' });
      if (existing) fs.chmodSync(temporary, existing.mode);
    }
    for (const { path, target, temporary } of staged) {
      current = path;
      fs.renameSync(temporary, target);
    }
  } catch (error) {
    for (const { temporary } of staged) if (statOf(temporary)) fs.rmSync(temporary);
    throw fileError(`write ${current}`, error);
  }
}
