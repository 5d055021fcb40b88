import * as vscode from 'vscode';
import type { Services } from '../panels/panel';
import { sampleText } from '../samples/sample-text';
import { fileName } from '../specs';
import type { RealRun } from './real-run';

const MAX_TRACE_MB = 64;

/** Asks for the trace of a scanner built with -d. Reading it runs no code, and so needs no trust. */
export async function openTrace(
  { server, samples }: Services,
  spec: vscode.TextDocument,
): Promise<RealRun | undefined> {
  const picked = await vscode.window.showOpenDialog({
    title: 'Standard Error of a Scanner Built with -d',
    defaultUri: spec.isUntitled ? undefined : vscode.Uri.joinPath(spec.uri, '..'),
  });
  const file = picked?.at(0);
  if (!file) return undefined;
  if ((await vscode.workspace.fs.stat(file)).size > MAX_TRACE_MB * 1024 * 1024) {
    void vscode.window.showErrorMessage(
      `${fileName(file)} is larger than ${MAX_TRACE_MB} MB. Open a part of it, or use lexwright tokens --trace.`,
    );
    return undefined;
  }
  const saved = await samples.load(spec.uri);
  // A trace can do without the sample.
  const sample = await sampleText(server, spec.uri, saved).catch(() => undefined);
  return {
    kind: 'trace',
    log: Buffer.from(await vscode.workspace.fs.readFile(file)).toString('base64'),
    origin: `From the trace ${fileName(file)}.`,
    specText: spec.getText(),
    sampleText: sample?.text ?? '',
    condition: saved.condition,
  };
}
