import * as vscode from 'vscode';
import type { Choice, PreviewParams } from '../../../server/src/protocol';
import { sampleText } from '../sample-text';
import type { Sample } from '../saved-sample';
import { editorOf, fileName, isSameUri, reveal } from '../specs';
import { Panel, type Services } from './panel';
import type { FromPreview, SampleChange, ToPreview } from './preview-messages';

export class PreviewPanel extends Panel<ToPreview, FromPreview> {
  /** What the page's editor holds. Missing until the page is ready. */
  private shown: { text: string; revision: number } | undefined;
  private file: string | undefined;

  constructor(services: Services, view: vscode.WebviewPanel, spec: vscode.Uri) {
    super(services, view, spec, 'preview');
    this.subscriptions.push(
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (isSameUri(textEditor.document.uri, spec)) this.postCursor();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document.uri.toString() === this.file) this.refresh();
      }),
    );
  }

  protected async receive(message: FromPreview): Promise<void> {
    const sample = await this.services.samples.load(this.spec);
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
      case 'ready':
        this.shown = undefined;
        this.postCursor();
        this.refresh();
        return;
      default:
        await this.change(sample, message);
        this.services.samples.save(this.spec, sample);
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
      sample.choices = sample.choices.filter(({ offset }) => offset === undefined);
      this.shown = undefined;
    }
  }

  private edit(sample: Sample, revision: number, changes: SampleChange[]): void {
    for (const { from, to, insert } of changes) {
      // A choice belongs to a token, whose place counts bytes.
      if (sample.choices.length > 0) {
        const [start, end] = [from, to].map((offset) => Buffer.byteLength(sample.text.slice(0, offset)));
        const moved = (choice: Choice): Choice[] =>
          choice.offset === undefined || choice.offset < start
            ? [choice]
            : choice.offset < end
              ? []
              : [{ ...choice, offset: choice.offset + Buffer.byteLength(insert) - (end - start) }];
        sample.choices = sample.choices.flatMap(moved);
      }
      sample.text = sample.text.slice(0, from) + insert + sample.text.slice(to);
    }
    if (this.shown) this.shown = { text: sample.text, revision };
  }

  protected async update(isCurrent: () => boolean): Promise<void> {
    const sample = await this.services.samples.load(this.spec);
    const uri = await this.openSpec();
    await this.showSample(sample);
    if (!this.shown) return;
    const { revision } = this.shown;
    const result = await this.services.server.request('lexwright/preview', this.params(uri, sample));
    if (result && isCurrent()) this.post({ type: 'result', revision, result, choiceCount: sample.choices.length });
  }

  /** Sends the page its text, when that does not come from the page itself. */
  private async showSample(sample: Sample): Promise<void> {
    if (this.shown && sample.file === undefined) return;
    const read = await sampleText(this.services.server, this.spec, sample).catch((error: unknown) => {
      void vscode.window.showWarningMessage(
        `The sample file cannot be read, so the typed sample is shown. ${(error as Error).message}`,
      );
      [sample.file, this.shown] = [undefined, undefined];
      return { text: sample.text, changes: [] };
    });
    if (!read || read.text === this.shown?.text) return;
    this.file = sample.file;
    this.shown = { text: read.text, revision: Date.now() * 1000 };
    const file =
      sample.file === undefined ? undefined : { name: fileName(vscode.Uri.parse(sample.file)), changes: read.changes };
    this.post({ type: 'sample', ...this.shown, file, condition: sample.condition });
  }

  private params(uri: string, { file, condition, choices }: Sample): PreviewParams {
    return { uri, sample: this.shown?.text ?? '', sampleUri: file, condition, choices };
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
    if (cover) this.post({ type: 'append', text: cover.text });
  }

  private postCursor(): void {
    const position = editorOf(this.spec)?.selection.active;
    if (position) this.post({ type: 'cursor', position: { line: position.line, character: position.character } });
  }
}

/** A choice for all of a rule's tokens replaces those for single ones. */
function withChoice(choices: readonly Choice[], added: Choice): Choice[] {
  const isReplaced = ({ rule, question, offset }: Choice): boolean =>
    rule === added.rule && question === added.question && (added.offset === undefined || offset === added.offset);
  return [...choices.filter((choice) => !isReplaced(choice)), added];
}
