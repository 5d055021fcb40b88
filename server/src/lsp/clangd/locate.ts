// Where clangd is installed.
import { accessSync, constants, readdirSync, statSync } from 'node:fs';
import { basename, delimiter, isAbsolute, join, resolve } from 'node:path';

const ENDING = process.platform === 'win32' ? '.exe' : '';

/** `setting` is a name, a path from `root`, or empty. `storage` is the folder of VS Code's clangd extension. */
export function locateClangd(setting: string, root: string, storage: string | undefined): string | undefined {
  const name = setting || 'clangd';
  // A relative entry would find a program among a project's files.
  const onPath = (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
  const places =
    name === basename(name)
      ? onPath.map((folder) => join(folder, name))
      : [resolve(root, name.replaceAll('${workspaceFolder}', root))];
  return [...places, ...(setting === '' && storage !== undefined ? downloads(storage) : [])]
    .flatMap((path) => [path + ENDING, path])
    .find(isProgram);
}

/** Each is install/VERSION/clangd_VERSION/bin/clangd. The newest comes first. */
function downloads(storage: string): string[] {
  return entriesOf(join(storage, 'install'))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .flatMap(entriesOf)
    .map((folder) => join(folder, 'bin', 'clangd'));
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
