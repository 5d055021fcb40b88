// The core imports its run-time and its Unicode data as text, as it does in the bundle.
const { readFileSync } = require('node:fs');

require.extensions['.c'] =
  require.extensions['.h'] =
  require.extensions['.txt'] =
    (module, file) => {
      module.exports = readFileSync(file, 'utf8');
    };

// Node reads extra certificates at each start, which takes longer than a small check. Only npm gets them back.
if (process.env.NODE_EXTRA_CA_CERTS) process.env.CA_CERTS_FOR_NPM = process.env.NODE_EXTRA_CA_CERTS;
delete process.env.NODE_EXTRA_CA_CERTS;
