import { createHash } from 'node:crypto';
import * as vscode from 'vscode';
import { parseSample, serializeSample, type Sample } from './saved-sample';
import { fileName, showFailure } from './specs';

const SAVE_DELAY_MS = 300;

/** Keeps each spec's sample in a file of its own, in the extension's storage. */
export class SampleStore {
  private readonly loaded = new Map<string, Promise<Sample>>();
  private readonly unsaved = new Map<string, Sample>();
  private timer: NodeJS.Timeout | undefined;
  private saving: Promise<void> = Promise.resolve();

  constructor(private readonly folder: vscode.Uri) {}

  /** Always the same object for one spec. Change it, then call `save`. */
  load(spec: vscode.Uri): Promise<Sample> {
    const sample = this.loaded.get(spec.toString()) ?? this.read(spec);
    this.loaded.set(spec.toString(), sample);
    return sample;
  }

  save(spec: vscode.Uri, sample: Sample): void {
    // Untitled documents reuse their names.
    if (spec.scheme === 'untitled') return;
    this.unsaved.set(spec.toString(), sample);
    this.timer ??= setTimeout(() => void this.flush(), SAVE_DELAY_MS);
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const [spec, sample] of this.unsaved)
      this.saving = this.saving.then(() => this.write(spec, sample)).catch(showFailure);
    this.unsaved.clear();
    return this.saving;
  }

  private fileFor(spec: string, suffix: string = ''): vscode.Uri {
    return vscode.Uri.joinPath(
      this.folder,
      'samples',
      `${createHash('sha256').update(spec).digest('hex').slice(0, 32)}.json${suffix}`,
    );
  }

  private async read(spec: vscode.Uri): Promise<Sample> {
    const file = this.fileFor(spec.toString());
    const bytes = await vscode.workspace.fs.readFile(file).then(
      (content) => content,
      () => undefined,
    );
    try {
      if (bytes) return parseSample(new TextDecoder().decode(bytes));
    } catch (error) {
      const kept = this.fileFor(spec.toString(), `.${Date.now()}.unreadable`);
      await vscode.workspace.fs.copy(file, kept);
      void vscode.window.showWarningMessage(
        `The saved sample for ${fileName(spec)} cannot be opened: ${(error as Error).message}. A copy is kept at ${kept.fsPath}.`,
      );
    }
    return { text: '', choices: [] };
  }

  private async write(spec: string, sample: Sample): Promise<void> {
    const temporary = this.fileFor(spec, `.${process.pid}.tmp`);
    await vscode.workspace.fs.writeFile(temporary, new TextEncoder().encode(serializeSample(spec, sample)));
    await vscode.workspace.fs.rename(temporary, this.fileFor(spec), { overwrite: true });
  }
}
