import type { ServerCapabilities } from 'vscode-languageserver/node';
import type { Workspace } from './workspace';

export type CommandHandler = (args: unknown[]) => Promise<unknown>;

/** Registers its handlers, and returns the capabilities that they provide. */
export type Feature = (workspace: Workspace, commands: Map<string, CommandHandler>) => ServerCapabilities;
