import * as vscode from 'vscode';
import { fileName } from '../specs';
import type { PanelQuery, FromAutomaton, ToAutomaton } from './automaton-messages';
import { Panel, type Services } from './panel';

export class AutomatonPanel extends Panel<ToAutomaton, FromAutomaton> {
  private query: PanelQuery = { target: { kind: 'condition', name: 'INITIAL' }, construction: 'nfa' };

  constructor(services: Services, view: vscode.WebviewPanel, spec: vscode.Uri) {
    super(services, view, spec, 'automaton');
  }

  showTarget(target: PanelQuery['target']): void {
    this.change({ target });
  }

  protected async receive(message: FromAutomaton): Promise<void> {
    if (message.type !== 'export') {
      this.change(message.query);
      return;
    }
    const name = `${fileName(this.spec).replace(/\.[^.]*$/, '')}.${message.format}`;
    const file = await vscode.window.showSaveDialog({
      title: 'Export Diagram',
      defaultUri: this.spec.scheme === 'untitled' ? undefined : vscode.Uri.joinPath(this.spec, '..', name),
    });
    if (file) await vscode.workspace.fs.writeFile(file, new TextEncoder().encode(message.text));
  }

  /** A focus belongs to one automaton. */
  private change(change: Partial<PanelQuery>): void {
    const keepsFocus = Object.keys(change).every((key) => key === 'input');
    this.query = { ...this.query, ...(!keepsFocus && { focus: undefined, focusState: undefined }), ...change };
    this.refresh();
  }

  protected async update(isCurrent: () => boolean): Promise<void> {
    const view = await this.services.server.request('lexwright/automaton', {
      ...this.query,
      uri: await this.openSpec(),
    });
    if (!view || !isCurrent()) return;
    this.query.target = view.target;
    this.post({ type: 'view', view, query: this.query });
  }
}
