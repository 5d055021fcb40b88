import * as vscode from 'vscode';
import type { FileMove, Moves } from '../moves';
import { fileName, isSameUri } from '../specs';
import { movedUri } from '../uris';

interface SpecPanel {
  readonly view: vscode.WebviewPanel;
  readonly spec: vscode.Uri;
  moveTo(spec: vscode.Uri): void;
}

/** Keeps one panel of a kind for each spec, also when specs move, and brings them back after a restart. */
export class PanelSet<Kind extends SpecPanel> {
  private readonly panels = new Set<Kind>();

  constructor(
    private readonly viewType: string,
    private readonly title: string,
    private readonly create: (view: vscode.WebviewPanel, spec: vscode.Uri) => Kind,
  ) {}

  /** The spec of the panel that has the focus. */
  get activeSpec(): vscode.Uri | undefined {
    return [...this.panels].find(({ view }) => view.active)?.spec;
  }

  show(spec: vscode.Uri, { preserveFocus = false }: { preserveFocus?: boolean } = {}): Kind {
    const open = this.panelOf(spec);
    open?.view.reveal(undefined, preserveFocus);
    return (
      open ??
      this.adopt(
        vscode.window.createWebviewPanel(
          this.viewType,
          this.titleFor(spec),
          { viewColumn: vscode.ViewColumn.Beside, preserveFocus },
          { retainContextWhenHidden: true },
        ),
        spec,
      )
    );
  }

  panelOf(spec: vscode.Uri): Kind | undefined {
    return [...this.panels].find((panel) => isSameUri(panel.spec, spec));
  }

  follow({ from, to }: FileMove): void {
    for (const panel of this.panels) {
      const place = movedUri(panel.spec.toString(), from.toString(), to.toString());
      if (place === panel.spec.toString()) continue;
      const spec = vscode.Uri.parse(place);
      this.panelOf(spec)?.view.dispose();
      panel.view.title = this.titleFor(spec);
      panel.moveTo(spec);
    }
  }

  registerSerializer(moves: Moves): vscode.Disposable {
    return vscode.window.registerWebviewPanelSerializer(this.viewType, {
      deserializeWebviewPanel: async (view, state: { spec?: string } | undefined) => {
        const spec = state?.spec === undefined ? undefined : await moves.placeOf(vscode.Uri.parse(state.spec));
        if (spec && !this.panelOf(spec)) this.adopt(view, spec);
        else view.dispose();
      },
    });
  }

  private titleFor(spec: vscode.Uri): string {
    return `${this.title}: ${fileName(spec)}`;
  }

  private adopt(view: vscode.WebviewPanel, spec: vscode.Uri): Kind {
    view.title = this.titleFor(spec);
    const panel = this.create(view, spec);
    this.panels.add(panel);
    view.onDidDispose(() => this.panels.delete(panel));
    return panel;
  }
}
