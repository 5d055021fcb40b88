// Every spec's sample, by the spec's URI. It needs nothing of VS Code.
import { isWithin, movedUri } from '../uris';
import { OpenSample, type SampleEvents } from './open-sample';
import type { SampleFolder } from './sample-folder';
import type { Sample } from './saved-sample';

const SAVE_DELAY_MS = 300;

export class SampleStore {
  private readonly open = new Map<string, OpenSample>();
  private timer: NodeJS.Timeout | undefined;
  private lastTask: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly folder: SampleFolder,
    private readonly events: SampleEvents,
  ) {}

  /** Always the same object for one spec, wherever that moves. Assign to its fields, then call `saveSoon`. */
  load(spec: string): Promise<Sample> {
    return this.inTurn(async () => (this.open.get(spec) ?? (await this.synchronized(spec))).sample);
  }

  saveSoon(): void {
    this.timer ??= setTimeout(() => void this.flush(), SAVE_DELAY_MS);
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return this.inTurn(async () => {
      for (const open of this.open.values()) if (open.hasUnsavedChanges) await open.synchronize();
    });
  }

  /** Saves, and also takes in what other windows have saved. */
  synchronize(): Promise<void> {
    return this.inTurn(async () => {
      for (const open of this.open.values()) await open.synchronize();
    });
  }

  /** Follows the move of any file or folder: it may be or hold specs, and files that serve as samples. */
  move(from: string, to: string): Promise<void> {
    return this.inTurn(async () => {
      if (from === to) return;
      for (const spec of await this.specsAffectedBy(from)) {
        const open = await this.synchronized(spec);
        const { sample } = open;
        if (sample.file !== undefined && isWithin(sample.file, from)) {
          sample.file = movedUri(sample.file, from, to);
          await open.synchronize();
          this.events.changed(sample);
        }
        if (!isWithin(spec, from)) continue;
        const destination = movedUri(spec, from, to);
        const present = await this.synchronized(destination);
        this.open.delete(spec);
        this.open.set(destination, open);
        await open.moveOnto(present);
        this.events.changed(sample);
      }
    });
  }

  copy(from: string, to: string): Promise<void> {
    return this.inTurn(async () => {
      const original = await this.synchronized(from);
      await (await this.synchronized(to)).copyFrom(original);
    });
  }

  private async specsAffectedBy(moved: string): Promise<Set<string>> {
    const known = [...(await this.folder.readAll()), ...[...this.open].map(([spec, { sample }]) => ({ spec, sample }))];
    const affected = known.filter(({ spec, sample }) => isWithin(spec, moved) || isWithin(sample.file ?? '', moved));
    const specs = new Set(affected.map(({ spec }) => spec));
    // A file that cannot be read is found only by its name.
    if (await this.folder.has(moved)) specs.add(moved);
    return specs;
  }

  private async synchronized(spec: string): Promise<OpenSample> {
    const open = this.open.get(spec) ?? new OpenSample(spec, this.folder, this.events);
    this.open.set(spec, open);
    await open.synchronize();
    return open;
  }

  /** Tasks run one at a time, in the order of the calls, so a load after a move finds the sample at its new name. */
  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.lastTask.then(task);
    this.lastTask = result.catch(() => undefined);
    return result;
  }
}
