// Bundles the first argument into the second, and prints the warnings.
const { basename, dirname, resolve } = require('node:path');
const webpack = require('webpack');

const [entry, outfile] = process.argv.slice(2);
const output = {
  path: dirname(outfile),
  filename: basename(outfile),
  library: { type: 'commonjs2' },
  asyncChunks: false,
};

webpack(
  { mode: 'production', target: 'node', entry: resolve(entry), output, optimization: { minimize: false } },
  (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
    for (const { moduleName, message } of stats.toJson('errors-warnings').warnings) console.log(moduleName, message);
  },
);
