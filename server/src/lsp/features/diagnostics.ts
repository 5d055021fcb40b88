import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic } from 'vscode-languageserver/node';
import { TRUST_GRANTED } from '../../protocol';
import { besideOwn } from '../clangd/findings';
import type { Feature } from '../feature';
import type { Snapshot } from '../snapshot';
import { isPastVersion } from '../uris';
import { isCancellation } from '../worker/queue';
import type { Workspace } from '../workspace';

const PROGRESS_DELAY_MS = 1000;

/** What was last sent for a document. */
interface Published {
  snapshot: Snapshot;
  own: Diagnostic[];
  compilers: Diagnostic[];
}

// There is no debounce: an edit cancels the work for the one before it. Ours never wait for clangd's, which follow.
export const diagnostics: Feature = (workspace) => {
  const { connection, clangd, abilities } = workspace;
  const published = new Map<string, Published>();
  const publish = (snapshot: Snapshot, own: Diagnostic[]): void => {
    const { uri, version } = snapshot.source;
    if (workspace.documents.get(uri)?.version !== version) return;
    const compilers = besideOwn(clangd.findingsFor(snapshot), own, snapshot, abilities);
    const last = published.get(uri);
    if (last?.own === own && isDeepStrictEqual(last.compilers, compilers)) return;
    published.set(uri, { snapshot, own, compilers });
    connection.sendDiagnostics({ uri, version, diagnostics: [...own, ...compilers] }).catch(() => undefined);
  };
  const check = async (uri: string): Promise<void> => {
    const snapshot = await workspace.snapshot(uri);
    if (!snapshot) return;
    const own = isPastVersion(uri)
      ? []
      : withProgress(workspace, workspace.jobs.run('diagnostics', snapshot.source, undefined));
    // Requests follow nearly every edit, so this thread parses for them while the worker checks.
    snapshot.service();
    clangd.check(snapshot);
    publish(snapshot, await own);
  };

  workspace.onChange = (uri) => {
    published.delete(uri);
    check(uri).catch((error: unknown) => {
      if (isCancellation(error)) return;
      connection.console.error(`Cannot check ${uri}: ${(error as Error).message}`);
      // What is on show belongs to older text.
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
  };
  clangd.onFindings = (uri) => {
    const last = published.get(uri);
    if (last) publish(last.snapshot, last.own);
  };
  connection.onNotification(TRUST_GRANTED, () => clangd.trust());
  workspace.documents.onDidClose(({ document: { uri } }) => {
    published.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  return {};
};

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
