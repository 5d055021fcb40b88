import { SCRIPT_URL } from '../page';

/** One graph in SVG, from left to right and from top to bottom. */
export interface Layouts {
  across: string;
  down: string;
}

const TIME_LIMIT_MS = 15_000;

let script: Promise<string> | undefined;
let idle: Worker | undefined;
let abandon: (() => void) | undefined;

/** A page may start a worker only from a blob, so the bundled file is read into one. */
async function loadScript(): Promise<string> {
  const response = await fetch(new URL('layout-worker.js', SCRIPT_URL));
  return URL.createObjectURL(new Blob([await response.text()], { type: 'text/javascript' }));
}

/** Lays DOT out as SVG. The result is missing if a newer call has taken its place. */
export async function layOut(dot: string): Promise<Layouts | undefined> {
  const url = await (script ??= loadScript());
  abandon?.();
  const worker = idle ?? new Worker(url);
  idle = undefined;
  return new Promise((resolve, reject) => {
    const end = (isReusable: boolean, result: Layouts | Error | undefined): void => {
      clearTimeout(timer);
      abandon = undefined;
      if (isReusable) idle = worker;
      else worker.terminate();
      if (result instanceof Error) reject(result);
      else resolve(result);
    };
    const timer = setTimeout(() => end(false, new Error('it takes too long')), TIME_LIMIT_MS);
    abandon = () => end(false, undefined);
    worker.onerror = ({ message }) => end(false, new Error(message));
    worker.onmessage = ({ data }: MessageEvent<{ layouts?: Layouts; error?: string }>) =>
      end(data.layouts !== undefined, data.layouts ?? new Error(data.error));
    worker.postMessage(dot);
  });
}
