// The code generator imports its run-time as text, as it does in the bundle.
const { readFileSync } = require('node:fs');

require.extensions['.c'] = (module, file) => {
  module.exports = readFileSync(file, 'utf8');
};
