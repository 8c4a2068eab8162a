// Runs the checks without a test runner. The argument is the module that makes the app.
const { pathToFileURL } = require('node:url');
const checks = require('./checks.cjs');

import(pathToFileURL(process.argv[2]).href).then(async ({ default: exported }) => {
  for (const [, check] of checks) await check(exported.default ?? exported);
  console.log(`${checks.length} passed`);
});
