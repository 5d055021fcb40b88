// A language client for tests and benchmarks. It talks to the built server, as an editor would.
import { spawn } from 'node:child_process';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { CLI } from './tools';

const KINDS = Array.from({ length: 25 }, (_, index) => index + 1);
const FULL_CAPABILITIES = {
  workspace: { applyEdit: true, configuration: true, workspaceFolders: true, workspaceEdit: { documentChanges: true } },
  window: { workDoneProgress: true, showDocument: { support: true } },
  textDocument: {
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor', 'source'] } } },
    hover: { contentFormat: ['markdown'] },
    completion: { completionItem: { snippetSupport: true }, completionItemKind: { valueSet: KINDS } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: KINDS } },
    rename: { prepareSupport: true },
  },
};

export class Client {
  settings = {};
  /** Every request and notification from the server, as `{ method, params }`. */
  received = [];
  /** Gives the title of the button to press. */
  answer = () => 'Cancel';
  private listeners = new Set();
  private opened = 0;

  static async start({ settings = {}, command = CLI, ...params } = {}) {
    const client = Object.assign(Client.connect(command), { settings });
    await client.initialize(params);
    return client;
  }

  static connect(command = CLI) {
    const client = new Client();
    client.process = spawn(process.execPath, [command, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
    const connection = (client.connection = createMessageConnection(
      new StreamMessageReader(client.process.stdout),
      new StreamMessageWriter(client.process.stdin),
    ));
    connection.onNotification((method, params) => client.record(method, params));
    connection.onUnhandledProgress((params) => client.record('$/progress', params));
    connection.onRequest((method, params) => {
      client.record(method, params);
      if (method === 'workspace/configuration') return [client.settings];
      if (method === 'window/showMessageRequest')
        return params.actions.find(({ title }) => title === client.answer(params.message)) ?? null;
      return { applied: true, success: true };
    });
    connection.listen();
    return client;
  }

  async initialize({ capabilities = FULL_CAPABILITIES, folders = [], ...params } = {}) {
    const { connection } = this;
    const workspaceFolders = folders.map((uri) => ({ uri, name: uri }));
    this.capabilities = (
      await connection.sendRequest('initialize', {
        processId: null,
        rootUri: null,
        workspaceFolders,
        capabilities,
        ...params,
      })
    ).capabilities;
    await connection.sendNotification('initialized', {});
  }

  private record(method, params) {
    this.received.push({ method, params });
    for (const listener of this.listeners) listener();
  }

  /** The parameters of the first message, past or to come, that passes the test. */
  when(method, test = () => true) {
    return new Promise((resolve) => {
      const look = () => {
        const found = this.received.find((message) => message.method === method && test(message.params));
        if (found && this.listeners.delete(look)) resolve(found.params);
      };
      this.listeners.add(look);
      look();
    });
  }

  /** A `‸` in the text marks the cursor, and two mark a selection. */
  open(marked, uri = `untitled:spec-${++this.opened}`) {
    const document = new Document(this, uri, marked);
    this.connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'lex', version: 1, text: document.text },
    });
    return document;
  }

  configure(settings) {
    this.settings = settings;
    this.received = [];
    return this.connection.sendNotification('workspace/didChangeConfiguration', { settings: { lexwright: settings } });
  }

  async stop() {
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    this.connection.dispose();
  }
}

class Document {
  constructor(
    readonly client,
    readonly uri,
    marked,
  ) {
    this.model = TextDocument.create(uri, 'lex', 1, marked.replaceAll('‸', ''));
    const start = Math.max(0, marked.indexOf('‸'));
    this.range = {
      start: this.model.positionAt(start),
      end: this.model.positionAt(Math.max(start, marked.lastIndexOf('‸') - 1)),
    };
  }

  get text() {
    return this.model.getText();
  }

  edit(start, end, text) {
    const contentChanges = [{ range: { start: this.model.positionAt(start), end: this.model.positionAt(end) }, text }];
    TextDocument.update(this.model, contentChanges, this.model.version + 1);
    this.client.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: this.uri, version: this.model.version },
      contentChanges,
    });
  }

  close() {
    return this.client.connection.sendNotification('textDocument/didClose', { textDocument: { uri: this.uri } });
  }

  async diagnostics() {
    const { version } = this.model;
    return (
      await this.client.when(
        'textDocument/publishDiagnostics',
        (params) => params.uri === this.uri && params.version === version,
      )
    ).diagnostics;
  }

  /** A `textDocument/` request at the cursor. */
  ask(method, params = {}) {
    const context = { diagnostics: [], includeDeclaration: true, ...params.context };
    return this.client.connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: this.uri },
      position: this.range.start,
      range: this.range,
      ...params,
      context,
    });
  }

  /** One of the server's own requests. */
  request(method, params = {}) {
    return this.client.connection.sendRequest(`lexwright/${method}`, { uri: this.uri, ...params });
  }

  generate(...args) {
    return this.client.connection.sendRequest('workspace/executeCommand', {
      command: 'lexwright.generate',
      arguments: [this.uri, ...args],
    });
  }

  /** The text after a workspace edit, or a list of text edits. */
  applied(edit) {
    return TextDocument.applyEdits(
      this.model,
      Array.isArray(edit) ? edit : (edit.documentChanges?.[0].edits ?? edit.changes[this.uri]),
    );
  }

  /** The text with `«` and `»` around each range. */
  marked(ranges) {
    return this.applied(ranges.map((range) => ({ range, newText: `«${this.model.getText(range)}»` })));
  }
}

/** Starts one server for a suite. */
export function useServer(options) {
  const holder = { open: (...args) => holder.client.open(...args) };
  before(async () => (holder.client = await Client.start(options)));
  after(() => holder.client.stop());
  return holder;
}
