import * as nodePath from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path of a `file:` URI. Others have none. */
export function pathOf(uri: string, windows: boolean = process.platform === 'win32'): string | undefined {
  try {
    return fileURLToPath(uri, { windows });
  } catch {
    return undefined;
  }
}

export function isInside(folder: string, file: string, path: nodePath.PlatformPath = nodePath): boolean {
  const route = path.relative(folder, file);
  return route.split(path.sep)[0] !== '..' && !path.isAbsolute(route);
}

/** The innermost of the folders that holds the file. */
export function folderOf(
  folders: readonly string[],
  file: string,
  path: nodePath.PlatformPath = nodePath,
): string | undefined {
  return folders
    .filter((folder) => isInside(folder, file, path))
    .sort((a, b) => b.length - a.length)
    .at(0);
}

/** Whether this is a file as it was in some commit, such as the old side of a diff. */
export function isPastVersion(uri: string): boolean {
  return uri.startsWith('git:');
}
