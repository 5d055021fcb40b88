// The code generator imports its run-time as text, as it does in the bundle.
const { readFileSync } = require('node:fs');

require.extensions['.c'] = require.extensions['.h'] = (module, file) => {
  module.exports = readFileSync(file, 'utf8');
};
