// The library leaves it to a server to refuse what comes before `initialize` or after `shutdown`.
import {
  createConnection,
  ErrorCodes,
  LSPErrorCodes,
  Message,
  ResponseError,
  type Connection,
  type ConnectionOptions,
  type RequestMessage,
} from 'vscode-languageserver/node';

type Stage = 'new' | 'running' | 'shut down';

/** Only a handler can answer a request, so a refused one is sent on to this method. */
const REFUSE = '$/lexwright/refuse';

function refusal(stage: Stage, method: string): ResponseError | undefined {
  if (stage === 'shut down') return new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.');
  if (method === 'initialize')
    return stage === 'new' ? undefined : new ResponseError(ErrorCodes.InvalidRequest, 'The server is already running.');
  return stage === 'new'
    ? new ResponseError(ErrorCodes.ServerNotInitialized, 'The first request must be initialize.')
    : undefined;
}

export function cancellation(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
}

export function createGuardedConnection(): Connection {
  let stage: Stage = 'new';
  const admit = (request: RequestMessage): RequestMessage => {
    const error = refusal(stage, request.method);
    if (error) return { ...request, method: REFUSE, params: { error } };
    if (request.method === 'initialize') stage = 'running';
    if (request.method === 'shutdown') stage = 'shut down';
    return request;
  };
  const options: ConnectionOptions = {
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isRequest(message)) return next(admit(message));
        const isDropped = Message.isNotification(message) && stage !== 'running' && message.method !== 'exit';
        return isDropped ? undefined : next(message);
      },
    },
    connectionStrategy: { cancelUndispatched: () => ({ jsonrpc: '2.0', id: null, error: cancellation().toJson() }) },
  };
  const connection = createConnection(options);
  connection.onRequest(REFUSE, ({ error }: { error: ResponseError }) => error);
  return connection;
}
