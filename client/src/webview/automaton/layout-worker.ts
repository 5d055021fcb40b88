// Graphviz, in a thread of its own. It takes DOT and answers with SVG or an error.
import { instance } from '@viz-js/viz';

const graphviz = instance();

self.onmessage = ({ data }: MessageEvent<string>): void => {
  graphviz
    .then((viz) => self.postMessage({ svg: viz.renderString(data, { format: 'svg' }) }))
    .catch((error: unknown) => self.postMessage({ error: String(error) }));
};
