// The requests behind the extension's panels.
import { decodeBytes, encodeText } from '../../../../shared/src/service';
import { sampleBytes } from '../../files/sample';
import type { Method, ParamsOf, ResultOf } from '../../protocol';
import type { Feature } from '../feature';
import type { CancellationToken } from 'vscode-languageserver/node';

export const panels: Feature = (workspace) => {
  const on = <Name extends Method>(
    method: Name,
    handle: (params: ParamsOf<Name>, token: CancellationToken) => Promise<ResultOf<Name> | null>,
  ): void => {
    workspace.connection.onRequest(method, handle);
  };
  on('lexwright/automaton', (params, token) => workspace.analyse(params.uri, 'automaton', params, token));
  on('lexwright/program', (params, token) => workspace.analyse(params.uri, 'program', params, token));
  on('lexwright/preview', (params, token) => workspace.analyse(params.uri, 'preview', params, token));
  on('lexwright/observe', (params, token) => workspace.analyse(params.uri, 'observe', params, token));
  on('lexwright/explainToken', (params, token) => workspace.analyse(params.uri, 'explainToken', params, token));
  on('lexwright/coverRules', (params, token) => workspace.analyse(params.uri, 'coverRules', params, token));
  on('lexwright/readSample', ({ uri, text }) =>
    workspace.answer(uri, (snapshot) => {
      const { bytes, changes } = sampleBytes(encodeText(text), snapshot.service());
      return { text: decodeBytes(bytes), changes };
    }),
  );
  return {};
};
