// Graphviz, in a thread of its own. It takes DOT and answers with two layouts in SVG, or an error.
import { instance } from '@viz-js/viz';

const graphviz = instance();

self.onmessage = ({ data }: MessageEvent<string>): void => {
  graphviz
    .then((viz) => {
      const across = viz.renderString(data, { format: 'svg' });
      const down = viz.renderString(data.replace('rankdir=LR', 'rankdir=TB'), { format: 'svg' });
      self.postMessage({ layouts: { across, down } });
    })
    .catch((error: unknown) => self.postMessage({ error: String(error) }));
};
