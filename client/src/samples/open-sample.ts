// One spec's sample in this window. Other windows share its file, so saving is reading, merging and then writing.
import { nameOf } from '../uris';
import { joinSamples, mergeSamples } from './merge';
import type { FileKind, SampleFolder } from './sample-folder';
import { DamagedSample, emptySample, isSameSample, type Sample, type SavedSample } from './saved-sample';

export interface SampleEvents {
  warn(message: string): void;
  /** The sample was changed by something other than its own panel. */
  changed(sample: Sample): void;
}

function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export class OpenSample {
  /** Always the same object. Its fields are replaced, never changed in place, so a shallow copy is a snapshot. */
  readonly sample = emptySample();
  /** What this window last read or wrote. The differences from it are this window's changes. */
  private base = emptySample();
  /** The failures that the user knows of. Each is told once for as long as it lasts. */
  private readonly failing = new Set<'read' | 'save'>();

  constructor(
    private spec: string,
    private readonly folder: SampleFolder,
    private readonly events: SampleEvents,
  ) {}

  get hasUnsavedChanges(): boolean {
    return !isSameSample(this.base, this.sample);
  }

  /** Takes in what is on disk, and writes this window's changes over it. Returns whether all of it is saved. */
  async synchronize(): Promise<boolean> {
    try {
      await this.mergeWithDisk();
      this.failing.delete('save');
      return true;
    } catch (error) {
      this.warnOnce(
        'save',
        `The sample for ${nameOf(this.spec)} cannot be saved in ${this.folder.path}: ${causeOf(error)}. ` +
          'It stays in this window, and each change tries again.',
      );
      return false;
    }
  }

  /** Becomes the sample of the spec that `present` is open for. The old files go only once the new one is written. */
  async moveOnto(present: OpenSample): Promise<void> {
    const from = this.spec;
    const wasUnreadable = this.failing.has('read');
    const wasSaved = !this.failing.has('save');
    this.spec = present.spec;
    this.base = present.base;
    this.join(this.sample, present.sample);
    if (wasUnreadable && !(await this.folder.has(this.spec))) await this.folder.rename(from, this.spec);
    const isSaved = await this.synchronize();
    if (!wasSaved || !isSaved) return;
    if (!wasUnreadable) await this.folder.remove(from, 'sample');
    await this.folder.remove(from, 'draft');
  }

  async copyFrom(original: OpenSample): Promise<void> {
    this.join(original.sample, this.sample);
    await this.synchronize();
  }

  private join(arriving: Sample, present: Sample): void {
    const joined = joinSamples(arriving, present);
    if (arriving.text !== '' && joined.text !== arriving.text)
      this.events.warn(`The name ${nameOf(this.spec)} had a sample already. Its text is kept in the new one.`);
    this.become(joined);
  }

  private async mergeWithDisk(): Promise<void> {
    const { spec } = this;
    const saved = await this.readUnlessFailing();
    const draft = await this.read('draft');
    // Without a file, nobody else has changed anything.
    const lastSaved = saved?.sample ?? draft?.base ?? this.base;
    const stored = draft ? mergeSamples(draft.base ?? emptySample(), draft.sample, lastSaved) : lastSaved;
    const merged = mergeSamples(this.base, this.sample, stored);
    if (merged.text !== this.sample.text && merged.text !== stored.text)
      this.events.warn(`The saved sample for ${nameOf(spec)} differed from what you typed here. Both texts are kept.`);
    this.become(merged);
    this.base = stored;

    const isChanged = !isSameSample(merged, stored);
    if (this.failing.has('read')) {
      if (isChanged) await this.folder.write('draft', { spec, sample: merged, base: lastSaved });
    } else if (isChanged || draft || (saved && saved.spec !== spec)) {
      await this.folder.write('sample', { spec, sample: merged });
      if (draft) await this.folder.remove(spec, 'draft');
    }
    this.base = merged;
  }

  private async readUnlessFailing(): Promise<SavedSample | undefined> {
    try {
      const saved = await this.read('sample');
      this.failing.delete('read');
      return saved;
    } catch (error) {
      this.warnOnce(
        'read',
        `The saved sample for ${nameOf(this.spec)} cannot be read: ${causeOf(error)}. ` +
          `Its file, ${this.folder.pathOf(this.spec, 'sample')}, is left alone. ` +
          'What you type is kept apart, and is added to it once it can be read.',
      );
      return undefined;
    }
  }

  /** A damaged file will never be readable, so it makes way for a new one. */
  private async read(kind: FileKind): Promise<SavedSample | undefined> {
    try {
      return await this.folder.read(this.spec, kind);
    } catch (error) {
      if (!(error instanceof DamagedSample)) throw error;
      const aside = await this.folder.setAside(this.spec, kind);
      this.events.warn(
        `The saved sample for ${nameOf(this.spec)} is damaged: ${error.message}. It is kept at ${aside}.`,
      );
      if (kind === 'sample') this.base = emptySample();
      return undefined;
    }
  }

  private become(next: Sample): void {
    if (isSameSample(this.sample, next)) return;
    Object.assign(this.sample, { file: undefined, condition: undefined }, next);
    this.events.changed(this.sample);
  }

  private warnOnce(failure: 'read' | 'save', message: string): void {
    if (!this.failing.has(failure)) this.events.warn(message);
    this.failing.add(failure);
  }
}
