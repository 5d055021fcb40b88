import { isDeepStrictEqual } from 'node:util';
import * as vscode from 'vscode';
import type { Example, Preview, PreviewParams } from '../../../server/src/protocol';
import type { RealRun } from '../run/real-run';
import { choicesAfterChange, choicesForWholeRules, withChoice } from '../samples/choices';
import { ExampleSample } from '../samples/example-sample';
import { sampleText } from '../samples/sample-text';
import type { Sample } from '../samples/saved-sample';
import { applyChange, changeBetween, mergeTexts, type TextChange } from '../samples/text-changes';
import { loadedDocument } from '../spec-status';
import { editorOf, fileName, isSameUri, reveal } from '../specs';
import { Panel, type Services } from './panel';
import type { FromPreview, ToPreview } from './preview-messages';

/** What the page's editor holds. */
interface Shown {
  text: string;
  revision: number;
  /** Missing for typed text. */
  file?: { uri: string; remarks: string[] };
  /** Whether it is what a real scanner read, and not the sample. */
  isRunInput?: boolean;
  /** The id of the example that it is, or that the real scanner ran on. */
  example?: number;
}

/** Far enough from the last one that the page's edits, which count up from it, never reach it. */
function newRevision(): number {
  return Date.now() * 1000;
}

function exampleId(sample: Sample): number | undefined {
  return sample instanceof ExampleSample ? sample.id : undefined;
}

export class PreviewPanel extends Panel<ToPreview, FromPreview> {
  /** Missing until the page is ready. */
  private shown: Shown | undefined;
  /** The typed text as the page last had it, which is what its edits apply to. */
  private typed = '';
  /** Shown in place of the simulation, for as long as the spec and the sample stay as they were. */
  private run: RealRun | undefined;
  private whyRunEnded: string | undefined;
  private example: ExampleSample | undefined;

  constructor(services: Services, view: vscode.WebviewPanel, spec: vscode.Uri) {
    super(services, view, spec, 'preview');
    this.subscriptions.push(
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (isSameUri(textEditor.document.uri, this.spec)) this.postCursor();
      }),
      services.samples.onDidChange(async (sample) => {
        if (sample === (await services.samples.load(this.spec))) this.refresh();
      }),
    );
  }

  showRun(run: RealRun): void {
    // A trace is of the user's own input.
    if (run.kind === 'trace') this.example = undefined;
    [this.run, this.whyRunEnded] = [run, undefined];
    this.refresh();
  }

  /** Without an example, the sample comes back. */
  showExample(example: Example | undefined): void {
    this.example = example && new ExampleSample(example);
    this.run = this.whyRunEnded = undefined;
    this.refresh();
  }

  /** What the panel scans: the example while there is one, and else the saved sample. */
  async input(): Promise<Sample> {
    return this.example ?? this.services.samples.load(this.spec);
  }

  protected override filesShown(): string[] {
    return this.shown?.file ? [...super.filesShown(), this.shown.file.uri] : super.filesShown();
  }

  protected async receive(message: FromPreview): Promise<void> {
    const saved = await this.services.samples.load(this.spec);
    const sample: Sample | undefined = message.example === undefined ? saved : this.example;
    if (!sample || exampleId(sample) !== message.example) return;
    switch (message.type) {
      case 'reveal':
        return reveal(this.spec, message.range);
      case 'open-file':
        return reveal(vscode.Uri.parse(sample.file ?? ''));
      case 'explain':
        return this.explain(message.preview, message.token);
      case 'cover':
        return this.cover(sample);
      case 'run':
        return vscode.commands.executeCommand('lexwright.runScanner', this.spec);
      case 'open-trace':
        return vscode.commands.executeCommand('lexwright.openTrace', this.spec);
      case 'simulate':
        this.run = undefined;
        this.refresh();
        return;
      case 'leave-example':
        this.showExample(undefined);
        return;
      case 'ready':
        this.shown = undefined;
        this.postCursor();
        this.refresh();
        return;
      default:
        await this.change(sample, message);
        if (sample === saved) this.services.samples.saveSoon();
        this.refresh();
    }
  }

  private async change(sample: Sample, message: FromPreview): Promise<void> {
    if (message.type === 'edit') this.edit(sample, message.revision, message.changes);
    else if (message.type === 'condition') sample.condition = message.name;
    else if (message.type === 'choose') sample.choices = withChoice(sample.choices, message.choice);
    else if (message.type === 'clear-choices') sample.choices = [];
    else {
      const picked =
        message.type === 'pick-file'
          ? await vscode.window.showOpenDialog({
              title: 'Sample Input',
              defaultUri: vscode.Uri.joinPath(this.spec, '..'),
            })
          : [];
      if (!picked) return;
      sample.file = picked.at(0)?.toString();
      sample.choices = choicesForWholeRules(sample.choices);
    }
  }

  private edit(sample: Sample, revision: number, changes: TextChange[]): void {
    const example = exampleId(sample);
    const before = example === undefined ? this.typed : sample.text;
    const edited = changes.reduce(applyChange, before);
    // The sample is ahead of the page if another window's text has just come in.
    const merged = mergeTexts(before, edited, sample.text);
    for (const change of sample.text === before ? changes : [changeBetween(sample.text, merged)]) {
      if (sample.file === undefined) sample.choices = choicesAfterChange(sample.choices, sample.text, change);
      sample.text = applyChange(sample.text, change);
    }
    if (example === undefined) this.typed = edited;
    if (this.isInEditor(sample)) this.shown = { text: edited, revision, example };
  }

  /** Whether the page has this sample's typed text. */
  private isInEditor(sample: Sample): boolean {
    const { shown } = this;
    return shown !== undefined && !shown.file && !shown.isRunInput && shown.example === exampleId(sample);
  }

  protected async update(isCurrent: () => boolean): Promise<void> {
    const sample = await this.input();
    const uri = await this.openSpec();
    // A run that has come in meanwhile may be of another input.
    if (sample !== (await this.input())) return;
    if (this.run) await this.checkRun(this.run, sample);
    if (this.run) await this.observe(uri, sample, this.run, isCurrent);
    if (!this.run) await this.simulate(uri, sample, isCurrent);
  }

  private async checkRun(run: RealRun, sample: Sample): Promise<void> {
    const current = await sampleText(this.services.server, this.spec, sample).catch(() => ({ text: '' }));
    const changed = [
      loadedDocument(this.spec)?.getText() !== run.specText && 'spec',
      current !== undefined &&
        current.text !== run.sampleText &&
        (sample instanceof ExampleSample ? 'example' : 'sample'),
      sample.condition !== run.condition && 'start condition',
    ].find((what) => what !== false);
    if (changed !== undefined) this.endRun(run, `The ${changed} has changed, so the real run is no longer shown.`);
  }

  private endRun(run: RealRun, reason: string): void {
    if (this.run === run) [this.run, this.whyRunEnded] = [undefined, reason];
  }

  private async observe(uri: string, sample: Sample, run: RealRun, isCurrent: () => boolean): Promise<void> {
    const { kind, log, origin, output, condition } = run;
    const params = { ...this.params(uri, sample), sample: run.sampleText, kind, log };
    const result = await this.services.server.request('lexwright/observe', params);
    if (!result || !isCurrent()) return;
    if ('problem' in result) {
      this.endRun(run, `The ${kind} cannot be shown. ${result.problem}`);
      return;
    }
    const { text, ...observation } = result.observation;
    const example = exampleId(sample);
    if (text === undefined) await this.showSample(sample);
    else if (text !== this.shown?.text || !this.shown.isRunInput || this.shown.example !== example) {
      this.shown = { text, revision: newRevision(), isRunInput: true, example };
      this.post({ type: 'run-input', text, revision: this.shown.revision, example });
    }
    if (!this.shown || !isCurrent()) return;
    const { revision } = this.shown;
    this.post({
      type: 'result',
      revision,
      result: { preview: result.preview },
      condition,
      choiceCount: 0,
      run: { observation, origin, output },
    });
  }

  private async simulate(uri: string, sample: Sample, isCurrent: () => boolean): Promise<void> {
    await this.showSample(sample);
    if (!this.shown) return;
    const { revision } = this.shown;
    const { choices, condition } = sample;
    const result = await this.services.server.request('lexwright/preview', this.params(uri, sample));
    const assumption = result?.preview && (await this.firstAssumption(uri, result.preview));
    if (!result || !isCurrent()) return;
    if (result.keyedChoices && sample.choices === choices) {
      sample.choices = result.keyedChoices;
      this.services.samples.saveSoon();
    }
    const { whyRunEnded } = this;
    this.post({
      type: 'result',
      revision,
      result,
      condition,
      choiceCount: sample.choices.length,
      assumption,
      whyRunEnded,
    });
  }

  private async firstAssumption(uri: string, { id, firstAssumed }: Preview): Promise<string | undefined> {
    if (firstAssumed === undefined) return undefined;
    const explanation = await this.services.server.request('lexwright/explainToken', {
      uri,
      preview: id,
      token: firstAssumed,
    });
    const question = explanation?.questions.find(({ answered }) => !answered);
    return question && `${question.prompt} Assumed: ${question.options[question.chosen]}`;
  }

  private async showSample(sample: Sample): Promise<void> {
    if (sample.file === undefined) this.showTyped(sample);
    else await this.showFile(sample, sample.file);
  }

  /** Typed text stays in view and is still saved. A file can only be read by way of the spec. */
  protected override async updateWithoutSpec(): Promise<void> {
    const sample = await this.input();
    if (sample.file === undefined) this.showTyped(sample);
    else if (this.shown?.file?.uri !== sample.file) this.show({ text: '', file: { uri: sample.file, remarks: [] } });
  }

  private showTyped(sample: Sample): void {
    const { text } = sample;
    if (!this.shown || !this.isInEditor(sample)) {
      const example = exampleId(sample);
      if (example === undefined) this.typed = text;
      this.show({ text, example });
    } else if (text !== this.shown.text) {
      // A change, unlike a new text, leaves the cursor where the user is typing.
      this.post({ type: 'change', revision: this.shown.revision, change: changeBetween(this.shown.text, text) });
    }
  }

  /** A file that cannot be read stays the sample, since it may come back. */
  private async showFile(sample: Sample, uri: string): Promise<void> {
    const read = await sampleText(this.services.server, this.spec, sample).catch((error: unknown) => ({
      text: '',
      changes: [`which cannot be read: ${(error as Error).message}`],
    }));
    if (!read) return;
    const file = { uri, remarks: read.changes };
    const isShown = read.text === this.shown?.text && isDeepStrictEqual(file, this.shown.file);
    if (!isShown) this.show({ text: read.text, file });
  }

  private show({ text, file, example }: Omit<Shown, 'revision'>): void {
    const revision = newRevision();
    this.shown = { text, revision, file, example };
    this.post({
      type: 'sample',
      text,
      revision,
      example,
      file: file && { name: fileName(vscode.Uri.parse(file.uri)), remarks: file.remarks },
    });
  }

  private params(uri: string, sample: Sample): PreviewParams {
    const { file, condition, choices } = sample;
    const isExact = sample instanceof ExampleSample;
    return { uri, sample: this.shown?.text ?? '', sampleUri: file, isExact, condition, choices };
  }

  private async explain(preview: number, token: number): Promise<void> {
    const explanation = await this.services.server.request('lexwright/explainToken', {
      uri: await this.openSpec(),
      preview,
      token,
    });
    if (explanation) this.post({ type: 'explanation', preview, token, explanation });
  }

  private async cover(sample: Sample): Promise<void> {
    const cover = await this.services.server.request(
      'lexwright/coverRules',
      this.params(await this.openSpec(), sample),
    );
    if (cover && this.isInEditor(sample)) this.post({ type: 'append', text: cover.text });
  }

  private postCursor(): void {
    const position = editorOf(this.spec)?.selection.active;
    if (position) this.post({ type: 'cursor', position: { line: position.line, character: position.character } });
  }
}
