import type { Feature } from '../feature';
import { isPastVersion } from '../uris';
import { isCancellation } from '../worker/queue';
import type { Workspace } from '../workspace';

const PROGRESS_DELAY_MS = 1000;

// There is no debounce: an edit cancels the work for the one before it.
export const diagnostics: Feature = (workspace) => {
  const { connection } = workspace;
  workspace.onChange = (uri) => {
    publish(workspace, uri).catch((error: unknown) => {
      if (isCancellation(error)) return;
      connection.console.error(`Cannot check ${uri}: ${(error as Error).message}`);
      // What is on show belongs to older text.
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
  };
  workspace.documents.onDidClose(({ document: { uri } }) => void connection.sendDiagnostics({ uri, diagnostics: [] }));
  return {};
};

async function publish(workspace: Workspace, uri: string): Promise<void> {
  const snapshot = await workspace.snapshot(uri);
  if (!snapshot) return;
  // Requests follow nearly every edit. Parsing for them first is quicker than parsing beside a build.
  snapshot.service();
  const { source } = snapshot;
  const found = isPastVersion(uri)
    ? []
    : await withProgress(workspace, workspace.jobs.run('diagnostics', source, undefined));
  if (workspace.documents.get(uri)?.version === source.version)
    await workspace.connection.sendDiagnostics({ uri, version: source.version, diagnostics: found });
}

async function withProgress<Result>({ connection, abilities }: Workspace, work: Promise<Result>): Promise<Result> {
  const show = async (): Promise<void> => {
    const progress = await connection.window.createWorkDoneProgress();
    progress.begin('Lexwright', undefined, 'building the automaton');
    await work.catch(() => undefined);
    progress.done();
  };
  const timer = abilities.progress
    ? setTimeout(() => void show().catch(() => undefined), PROGRESS_DELAY_MS)
    : undefined;
  try {
    return await work;
  } finally {
    clearTimeout(timer);
  }
}
