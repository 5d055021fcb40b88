// The core imports its run-time and its Unicode data as text, as it does in the bundle.
const { readFileSync } = require('node:fs');

require.extensions['.c'] =
  require.extensions['.h'] =
  require.extensions['.txt'] =
    (module, file) => {
      module.exports = readFileSync(file, 'utf8');
    };
