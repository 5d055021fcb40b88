// The command that compiles the real scanner and runs it on the preview's sample. Nothing else runs a spec's code.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import * as vscode from 'vscode';
import type { RunnableProgram } from '../../../server/src/protocol';
import type { Services } from '../panels/panel';
import { ExampleSample } from '../samples/example-sample';
import { sampleText } from '../samples/sample-text';
import type { Sample } from '../samples/saved-sample';
import { fileName } from '../specs';
import { build, type BuildFailure } from './build';
import { findDatabase, projectFlags, type ProjectFlags } from '../../../server/src/compile-commands';
import { CompilerDiagnostics } from './compiler-diagnostics';
import { withoutExcerpts } from './compiler-messages';
import { launch, type Launched } from './launch';
import type { RealRun } from './real-run';

interface Job {
  spec: vscode.TextDocument;
  /** The version that `program` was made from. */
  version: number;
  program: RunnableProgram;
  sampleName: string | undefined;
  isExample: boolean;
}

export class ScannerRunner implements vscode.Disposable {
  private readonly channel = vscode.window.createOutputChannel('Lexwright Scanner');
  private readonly diagnostics = new CompilerDiagnostics();

  constructor(private readonly services: Services) {}

  dispose(): void {
    this.channel.dispose();
    this.diagnostics.dispose();
  }

  /** Nothing comes back if the scanner did not run. The user has then been told why. */
  async run(spec: vscode.TextDocument, input: Sample): Promise<RealRun | undefined> {
    if (!vscode.workspace.isTrusted) {
      void vscode.window.showErrorMessage(
        'Running a scanner runs the C code in its spec, so it needs a trusted workspace.',
      );
      return undefined;
    }
    const { server } = this.services;
    const [specText, version] = [spec.getText(), spec.version];
    const { file, condition } = input;
    const isExample = input instanceof ExampleSample;
    const sample = await sampleText(server, spec.uri, input);
    const program =
      sample &&
      (await server.request('lexwright/program', {
        uri: server.uriOf(spec.uri),
        sample: sample.text,
        sampleUri: file,
        isExact: isExample,
        condition,
      }));
    if (!program || 'problem' in program) {
      void vscode.window.showErrorMessage(
        `The scanner cannot be run: ${program?.problem ?? 'the spec changed in the meantime.'}`,
      );
      return undefined;
    }
    const sampleName = file === undefined ? undefined : fileName(vscode.Uri.parse(file));
    const ran = await this.withProgress({ spec, version, program, sampleName, isExample });
    return (
      ran && {
        kind: 'recording',
        log: ran.recording.toString('base64'),
        origin: `The compiled scanner ${endingOf(ran)}.`,
        output: ran.output,
        specText,
        sampleText: sample.text,
        condition,
      }
    );
  }

  private async withProgress(job: Job): Promise<Launched | undefined> {
    const scratch = await mkdtemp(join(tmpdir(), 'lexwright-'));
    try {
      return await vscode.window.withProgress(
        {
          location: vscode.ProgressLocation.Notification,
          title: `Running ${fileName(job.spec.uri)}`,
          cancellable: true,
        },
        (_, token) => {
          const cancel = new AbortController();
          token.onCancellationRequested(() => cancel.abort());
          return this.compileAndRun(job, scratch, cancel.signal);
        },
      );
    } finally {
      await rm(scratch, { recursive: true, force: true });
    }
  }

  private async compileAndRun(job: Job, scratch: string, signal: AbortSignal): Promise<Launched | undefined> {
    const { spec, program, sampleName } = job;
    const { channel } = this;
    const settings = vscode.workspace.getConfiguration('lexwright.run', spec.uri);
    const cwd = spec.uri.scheme === 'file' ? dirname(spec.uri.fsPath) : scratch;
    this.diagnostics.clear(spec.uri);
    channel.clear();
    channel.show(true);
    if (program.added.length > 0) this.remark(`Added a default ${program.added.join(' and ')}.`);
    if (job.isExample) this.remark('The input is the example in the token preview, not your sample.');
    else if (program.input === '') this.remark('The sample is empty. Type one in "Lex: Preview Tokens".');
    const built = await build(program, {
      compiler: settings.get('compiler', 'cc'),
      compilerArguments: settings.get<string[]>('compilerArguments', []),
      bison: settings.get('bison', 'bison'),
      project: await this.flagsFor(job, settings.get('compileCommands', '')),
      cwd,
      scratch,
      signal,
    });
    if (built.remark !== undefined) this.remark(built.remark);
    if (built.isCpp) this.remark(`Compiled as C++, with ${built.compiler}.`);
    channel.append(spec.isDirty ? withoutExcerpts(built.output) : built.output);
    if (spec.version === job.version) this.diagnostics.show(spec, program.specName, built.compiler, built.messages);
    if (built.failure) {
      this.remark(built.failure.message);
      if (!signal.aborted) void showBuildFailure(built.failure);
      return undefined;
    }
    const programArguments = settings.get<string[]>('arguments', []);
    const ran = await launch(built.executable, program, { cwd, scratch, programArguments, sampleName, signal });
    for (const remark of ran.remarks) this.remark(remark);
    channel.append(ran.output === '' || ran.output.endsWith('\n') ? ran.output : `${ran.output}\n`);
    this.remark(`The scanner ${endingOf(ran)}.`);
    return ran;
  }

  private async flagsFor({ spec: { uri }, program }: Job, configured: string): Promise<ProjectFlags | undefined> {
    if (uri.scheme !== 'file') return undefined;
    const root = vscode.workspace.getWorkspaceFolder(uri)?.uri.fsPath ?? dirname(uri.fsPath);
    const database = configured === '' ? await findDatabase(uri.fsPath, root) : resolve(root, configured);
    if (database === undefined) return undefined;
    try {
      const project = await projectFlags(database, uri.fsPath, program.scannerName);
      this.remark(
        project ? `Took the flags of ${project.file} from ${database}.` : `${database} has no C or C++ file.`,
      );
      return project;
    } catch (error) {
      this.remark(`Took no flags from ${database}: ${(error as Error).message}.`);
      return undefined;
    }
  }

  /** In brackets, to tell it from what the compiler and the program print. */
  private remark(text: string): void {
    this.channel.appendLine(`[${text}]`);
  }
}

function endingOf({ failure }: Launched): string {
  return failure ?? 'ended with status 0';
}

async function showBuildFailure({ message, setting }: BuildFailure): Promise<void> {
  // Without a button, VS Code shows only the first few words.
  const answer = await vscode.window.showErrorMessage(message, setting === undefined ? 'OK' : 'Open the Setting');
  if (answer !== undefined && setting !== undefined)
    await vscode.commands.executeCommand('workbench.action.openSettings', setting);
}
