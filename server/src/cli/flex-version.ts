import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/**
 * Builds take the first word, the last word or every number, so nothing may be added to flex's line. CMake alone looks for
 * the version after the executable's own name, which flex prints, and without it fails every `find_package(FLEX 2.6)`.
 */
export function flexVersionLine(): string {
  const needsOwnName = basename(process.argv[1]) !== 'flex' && parentProgram() === 'cmake';
  return `${needsOwnName ? 'lexwright-flex' : 'flex'} 2.6.4\n`;
}

/** Empty if the system does not tell. `cmake-gui` and `ccmake` count as `cmake`. */
function parentProgram(): string {
  return basename(parentCommand().trim())
    .replace(/^(?:ccmake|cmake3|cmake-gui)$/i, 'cmake')
    .toLowerCase();
}

function parentCommand(): string {
  try {
    return readFileSync(`/proc/${process.ppid}/comm`, 'utf8');
  } catch {
    const { status, stdout } = spawnSync('ps', ['-o', 'comm=', '-p', String(process.ppid)], { encoding: 'utf8' });
    return status === 0 ? stdout : '';
  }
}
