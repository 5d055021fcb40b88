// Writing the scanner and FlexLexer.h are server commands, so that they work in every editor.
import { mkdirSync } from 'node:fs';
import { basename, dirname, parse, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageType, ShowMessageNotification } from 'vscode-languageserver/node';
import { decodeBytes, encodeText, FLEX_LEXER_HEADER, isGenerated } from '../../../../shared/src/service';
import { FileError, fileError, readBytes } from '../../files/read';
import { checkOutputs, realPath, statOf, writeAtomically } from '../../files/write';
import { GENERATE_COMMAND, WRITE_HEADER_COMMAND, type GenerateResult } from '../../protocol';
import type { CommandHandler, Feature } from '../feature';
import type { Snapshot } from '../snapshot';
import { folderOf, isInside, pathOf } from '../uris';
import { isCancellation } from '../worker/queue';
import type { Workspace } from '../workspace';

/** Ends generation with a message for the user. */
class Declined extends Error {}

/** Returns the paths written. `chosen` is a place that the user has named. */
type Writer = (workspace: Workspace, snapshot: Snapshot, chosen: string | undefined) => Promise<string[]>;

export const generation: Feature = (workspace, commands) => {
  commands.set(GENERATE_COMMAND, writingCommand(workspace, 'scanner', writeScanner));
  commands.set(WRITE_HEADER_COMMAND, writingCommand(workspace, 'header', writeClassHeader));
  return {};
};

function writingCommand(workspace: Workspace, product: string, write: Writer): CommandHandler {
  const tell = (type: MessageType, message: string): Promise<void> =>
    workspace.connection.sendNotification(ShowMessageNotification.type, { type, message });
  return async ([uri, output]): Promise<GenerateResult> => {
    try {
      const snapshot = await workspace.snapshot(String(uri));
      if (!snapshot) throw new Declined('Open a lex spec first.');
      const paths = await write(workspace, snapshot, typeof output === 'string' ? pathOf(output) : undefined);
      await tell(
        MessageType.Info,
        `Generated ${paths.map((path) => basename(path)).join(' and ')} in ${dirname(paths[0])}.`,
      );
      return { written: paths.map((path) => pathToFileURL(path).href) };
    } catch (error) {
      if (!(error instanceof Declined || error instanceof FileError || isCancellation(error))) throw error;
      const problem = `No ${product} was written: ${(error as Error).message}`;
      await tell(MessageType.Error, problem);
      return { written: [], problem };
    }
  };
}

async function writeClassHeader(
  workspace: Workspace,
  snapshot: Snapshot,
  chosen: string | undefined,
): Promise<string[]> {
  const specPath = pathOf(snapshot.uri);
  const home = specPath ?? chosen;
  if (home === undefined) throw new Declined('save the spec first, so that the header has a folder to go to.');
  const path = chosen ?? resolve(dirname(home), 'FlexLexer.h');
  checkOutputs([path], specPath === undefined ? [] : [specPath]);
  await confirmPlaces(workspace, [path], rootFor(workspace, home), chosen);
  makeFolderFor(path);
  writeAtomically([{ path, bytes: encodeText(FLEX_LEXER_HEADER) }]);
  return [path];
}

async function writeScanner(workspace: Workspace, snapshot: Snapshot, chosen: string | undefined): Promise<string[]> {
  const { source } = snapshot;
  const specPath = pathOf(snapshot.uri);
  const home = specPath ?? chosen;
  if (home === undefined) throw new Declined('save the spec first, so that the scanner has a folder to go to.');
  const root = rootFor(workspace, home);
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

  await confirmPlaces(workspace, paths, root, chosen);
  if (workspace.documents.get(snapshot.uri)?.version !== source.version)
    throw new Declined('the spec changed in the meantime.');
  for (const path of paths) makeFolderFor(path);
  writeAtomically(paths.map((path, index) => ({ path, bytes: result.files[index] })));
  return paths;
}

function folderPaths({ folders }: Workspace): string[] {
  return folders.flatMap((uri) => pathOf(uri) ?? []);
}

function rootFor(workspace: Workspace, path: string): string {
  return folderOf(folderPaths(workspace), path) ?? dirname(path);
}

/** Asks about each path that the user may not expect to be written. */
async function confirmPlaces(
  workspace: Workspace,
  paths: readonly string[],
  root: string,
  chosen: string | undefined,
): Promise<void> {
  const folders = folderPaths(workspace);
  for (const path of paths) {
    const isOutside =
      path !== chosen && ![root, ...folders].some((folder) => isInside(realPath(folder), realPath(path)));
    if (isOutside) await confirm(workspace, `${realPath(path)} is outside the workspace. Write it anyway?`, 'Write');
    if (isHandWritten(path))
      await confirm(workspace, `${basename(path)} exists, and no scanner generator wrote it. Replace it?`, 'Replace');
  }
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
