// The command line with which clangd compiles a spec's C.
import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { CView } from '../../../../shared/src/service';
import { findDatabase, projectFlags, usefulFlags, type ProjectFlags } from '../../compile-commands';
import type { Source } from '../snapshot';

const CPP_NAME = /\.(?:ll|lpp|lxx|l\+\+|yy|ypp|yxx|y\+\+|cc|cpp|cxx)$/;

/** The command of one spec. A database can be large, so it is read again only when it changes. */
export class CompileCommand {
  private latest: { stamp: string; project: Promise<ProjectFlags | undefined> } | undefined;

  /** `root` is missing for a spec that has no file. `ownHeaders` is the folder with those of the view. */
  constructor(
    private readonly path: string,
    private readonly root: string | undefined,
    private readonly ownHeaders: string,
    private readonly log: (message: string) => void,
  ) {}

  async wordsFor({ settings, neighbours }: Source, view: CView): Promise<string[]> {
    const { compileCommands = '', compilerArguments = [] } = settings.clangd ?? {};
    const project = await this.project(compileCommands, view.scannerName);
    const names = [this.path, view.scannerName, neighbours.grammar?.path ?? ''];
    const isCpp = view.isCpp || (project?.isScanner ? project.isCpp : names.some((name) => CPP_NAME.test(name)));
    const flags = [...(project?.flags ?? []), ...usefulFlags(['cc', ...compilerArguments], dirname(this.path))];
    // A header that the editor's other features have found must not be missing here.
    const near = neighbours.headers.flatMap(({ path }) => [dirname(path), dirname(dirname(path))]);
    return [
      'clang',
      isCpp ? '-xc++' : '-xc',
      '-ferror-limit=0',
      ...flags.flatMap((flag) => (flag.startsWith('-std=') ? standard(flag, isCpp) : flag)),
      ...[...new Set(near), this.ownHeaders].flatMap((folder) => ['-idirafter', folder]),
      this.path,
    ];
  }

  private async project(configured: string, scannerName: string): Promise<ProjectFlags | undefined> {
    if (this.root === undefined) return undefined;
    const database = configured === '' ? await findDatabase(this.path, this.root) : resolve(this.root, configured);
    const status = database === undefined ? undefined : await stat(database).catch(() => undefined);
    if (database === undefined || !status?.isFile()) return undefined;
    const stamp = [database, status.mtimeMs, status.size, scannerName].join();
    if (this.latest?.stamp !== stamp) {
      const project = projectFlags(database, this.path, scannerName).catch((error: unknown) => {
        this.log(`Took no flags from ${database}: ${(error as Error).message}.`);
        return undefined;
      });
      this.latest = { stamp, project };
    }
    return this.latest.project;
  }
}

/** The flags may be those of a file in the other language. Older versions of clang know 2023 only by its draft names. */
function standard(flag: string, isCpp: boolean): string[] {
  return flag.includes('++') === isCpp ? [flag.replace(/23$/, isCpp ? '2b' : '2x')] : [];
}
