// Writing the scanner is a server command, so that it works in every editor.
import { mkdirSync } from 'node:fs';
import { basename, dirname, parse, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageType, ShowMessageNotification } from 'vscode-languageserver/node';
import { isGenerated, decodeBytes } from '../../../../shared/src/service';
import { FileError, fileError, readBytes } from '../../files/read';
import { checkOutputs, realPath, statOf, writeAtomically } from '../../files/write';
import { GENERATE_COMMAND, type GenerateResult } from '../../protocol';
import type { Feature } from '../feature';
import type { Snapshot } from '../snapshot';
import { folderOf, isInside, pathOf } from '../uris';
import { isCancellation } from '../worker/queue';
import type { Workspace } from '../workspace';

/** Ends generation with a message for the user. */
class Declined extends Error {}

export const generation: Feature = (workspace, commands) => {
  commands.set(GENERATE_COMMAND, async ([uri, output]): Promise<GenerateResult> => {
    const tell = (type: MessageType, message: string): Promise<void> =>
      workspace.connection.sendNotification(ShowMessageNotification.type, { type, message });
    try {
      const snapshot = await workspace.snapshot(String(uri));
      if (!snapshot) throw new Declined('Open a lex spec first.');
      const paths = await writeScanner(workspace, snapshot, typeof output === 'string' ? pathOf(output) : undefined);
      await tell(
        MessageType.Info,
        `Generated ${paths.map((path) => basename(path)).join(' and ')} in ${dirname(paths[0])}.`,
      );
      return { written: paths.map((path) => pathToFileURL(path).href) };
    } catch (error) {
      if (!(error instanceof Declined || error instanceof FileError || isCancellation(error))) throw error;
      const problem = `No scanner was written: ${(error as Error).message}`;
      await tell(MessageType.Error, problem);
      return { written: [], problem };
    }
  });
  return {};
};

async function writeScanner(workspace: Workspace, snapshot: Snapshot, chosen: string | undefined): Promise<string[]> {
  const { source } = snapshot;
  const specPath = pathOf(snapshot.uri);
  const home = specPath ?? chosen;
  if (home === undefined) throw new Declined('save the spec first, so that the scanner has a folder to go to.');
  const folders = workspace.folders.flatMap((uri) => pathOf(uri) ?? []);
  const root = folderOf(folders, home) ?? dirname(home);
  const { scannerName, headerName: headerOption } = snapshot.service().outputOptions();
  const configured = expandVariables(source.settings.outputPath, home, root);
  const output = chosen ?? resolve(dirname(home), configured || scannerName);
  const header =
    headerOption === undefined ? undefined : resolve(dirname(chosen ?? (configured ? output : home)), headerOption);
  const paths = header === undefined ? [output] : [output, header];
  checkOutputs(paths, specPath === undefined ? [] : [specPath]);

  const named = (path: string): string => relative(dirname(output), path);
  const names = {
    specName: specPath === undefined ? 'untitled.l' : named(specPath),
    outputName: named(output),
    headerName: header && named(header),
  };
  const result = await workspace.jobs.run('generate', source, names);
  if ('problem' in result) throw new Declined(result.problem);

  for (const path of paths) {
    const isOutside =
      path !== chosen && ![root, ...folders].some((folder) => isInside(realPath(folder), realPath(path)));
    if (isOutside) await confirm(workspace, `${realPath(path)} is outside the workspace. Write it anyway?`, 'Write');
    if (isHandWritten(path))
      await confirm(workspace, `${basename(path)} exists, and no scanner generator wrote it. Replace it?`, 'Replace');
  }
  if (workspace.documents.get(snapshot.uri)?.version !== source.version)
    throw new Declined('the spec changed in the meantime.');
  for (const path of paths) makeFolderFor(path);
  writeAtomically(paths.map((path, index) => ({ path, bytes: result.files[index] })));
  return paths;
}

function expandVariables(template: string, specPath: string, root: string): string {
  const values: Partial<Record<string, string>> = {
    workspaceFolder: root,
    fileDirname: dirname(specPath),
    fileBasenameNoExtension: parse(specPath).name,
  };
  return template.replace(/\$\{([^}]*)\}/g, (variable, name: string) => {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    if (value === undefined)
      throw new Declined(`the setting lexwright.generate.outputPath uses the unknown variable ${variable}.`);
    return value;
  });
}

function isHandWritten(path: string): boolean {
  const stats = statOf(path);
  return (
    stats !== undefined &&
    stats.isFile() &&
    stats.size > 0 &&
    !isGenerated(decodeBytes(readBytes(path).subarray(0, 65536)))
  );
}

async function confirm({ connection }: Workspace, question: string, title: string): Promise<void> {
  const answer = await connection.window
    .showWarningMessage(question, { title }, { title: 'Cancel' })
    .catch(() => undefined);
  if (answer?.title !== title) throw new Declined('cancelled.');
}

function makeFolderFor(path: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw fileError(`create ${dirname(path)}`, error);
  }
}
