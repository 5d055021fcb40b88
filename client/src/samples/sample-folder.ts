// The files that samples are kept in.
import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs/promises';
import { join } from 'node:path';
import { parseSample, serializeSample, type SavedSample } from './saved-sample';

export type FileSystem = Pick<typeof fs, 'lstat' | 'mkdir' | 'readdir' | 'readFile' | 'rename' | 'rm' | 'writeFile'>;

/** A draft holds what is typed while the sample's own file cannot be read. */
export type FileKind = 'sample' | 'draft';

/** Only a missing file is "nothing there". Every other failure is thrown. */
async function unlessMissing<Result>(operation: Promise<Result>): Promise<Result | undefined> {
  try {
    return await operation;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

export class SampleFolder {
  constructor(
    readonly path: string,
    private readonly files: FileSystem = fs,
  ) {}

  pathOf(spec: string, kind: FileKind): string {
    const name = createHash('sha256').update(spec).digest('hex').slice(0, 32);
    return join(this.path, kind === 'draft' ? `${name}.draft.json` : `${name}.json`);
  }

  async has(spec: string): Promise<boolean> {
    return (await unlessMissing(this.files.lstat(this.pathOf(spec, 'sample')))) !== undefined;
  }

  read(spec: string, kind: FileKind): Promise<SavedSample | undefined> {
    return this.readPath(this.pathOf(spec, kind));
  }

  /** All that can be read. Why one cannot is reported when its spec needs it. */
  async readAll(): Promise<SavedSample[]> {
    const names = (await unlessMissing(this.files.readdir(this.path))) ?? [];
    const all: SavedSample[] = [];
    for (const name of names.filter((each) => each.endsWith('.json'))) {
      const saved = await this.readPath(join(this.path, name)).catch(() => undefined);
      if (saved) all.push(saved);
    }
    return all;
  }

  /** A reader sees the old file or the new one, never a part. */
  async write(kind: FileKind, saved: SavedSample): Promise<void> {
    const path = this.pathOf(saved.spec, kind);
    const temporary = `${path}.${randomUUID()}.tmp`;
    await this.files.mkdir(this.path, { recursive: true });
    try {
      await this.files.writeFile(temporary, serializeSample(saved));
      await this.files.rename(temporary, path);
    } finally {
      await this.files.rm(temporary, { force: true });
    }
  }

  remove(spec: string, kind: FileKind): Promise<void> {
    return this.files.rm(this.pathOf(spec, kind), { force: true });
  }

  /** Gives a sample's file to another spec, without reading it. */
  rename(from: string, to: string): Promise<void> {
    return this.files.rename(this.pathOf(from, 'sample'), this.pathOf(to, 'sample'));
  }

  /** Returns the file's new path. */
  async setAside(spec: string, kind: FileKind): Promise<string> {
    const path = this.pathOf(spec, kind);
    const aside = `${path}.${Date.now()}.unreadable`;
    await this.files.rename(path, aside);
    return aside;
  }

  private async readPath(path: string): Promise<SavedSample | undefined> {
    const json = await unlessMissing(this.files.readFile(path, 'utf8'));
    return json === undefined ? undefined : parseSample(json);
  }
}
