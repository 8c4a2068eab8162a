import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';
import * as locales from './packages/core/src/locales.ts';
import { faultsOf } from './packages/core/src/messages/check-catalogue.ts';
import { compact } from './scripts/compact/plugin.ts';
import { licences } from './scripts/licences.ts';
import { quickToLoad } from './scripts/start-up/plugin.ts';

const faults = Object.values(locales).flatMap(faultsOf);
if (faults.length) throw new Error(`The message catalogues are not complete:\n${faults.join('\n')}`);

/** What "types@<5.4" in package.json leads to. An older compiler says that it is not a module, and so shows its name. */
const tooOld: Rolldown.Plugin = {
  name: 'too-old',
  generateBundle() {
    const source = "// Formgate's types need TypeScript 5.4 or later.\n";
    this.emitFile({ type: 'asset', fileName: 'formgate-needs-typescript-5.4.d.ts', source });
  },
};

/** `liveForm` gets a copy of the one file that it shares with the rules, whose chunk would bring them all along. */
const ownFormKey: Rolldown.Plugin = {
  name: 'own-form-key',
  resolveId: (source, importer) =>
    source.endsWith('/form-key.ts') && importer && /browser.error-view\.ts$/.test(importer)
      ? join(dirname(importer), 'copy-of-form-key.ts')
      : null,
  load: (id) =>
    id.endsWith('copy-of-form-key.ts') ? readFileSync('packages/core/src/input/form-key.ts', 'utf8') : null,
};

const portable = {
  index: 'packages/core/src/index.ts',
  browser: 'packages/core/src/browser.ts',
  locales: 'packages/core/src/locales.ts',
  phone: 'packages/core/src/phone.ts',
};

const shared = {
  entry: {
    ...portable,
    node: 'packages/core/src/node.ts',
    express: 'packages/express/src/index.ts',
    koa: 'packages/koa/src/index.ts',
  },
  target: 'node20',
  fixedExtension: true,
  dts: true,
  outputOptions: {
    strict: true,
    // Jest runs CommonJS where import() throws.
    dynamicImportInCjs: false,
    // Each file adds to the time of an import, so what every ruleset needs is one, and what every request needs another.
    codeSplitting: {
      groups: [
        { name: 'engine', test: /core.src.(?:api.ruleset|api.makers|shared-exports)\.ts$/, priority: 1 },
        {
          name: 'server',
          test: /core.src.(?:http.route.validator|http.host.open-exchange|http.route.run-route|http.docs.(?:docs-site|found-routes)|server-exports)\.ts$/,
        },
        // In an app's own declarations, the compiler spells out an alias that no file exports, but must name any other.
        { name: 'types.d', test: /core.src.(?:api.makers|shared-exports|types.as-given)\.d\.ts$/, priority: 2 },
      ],
    },
  },
  logLevel: 'warn',
  checks: { pluginTimings: false },
} satisfies UserConfig;

export default defineConfig([
  { ...shared, format: 'esm', plugins: [tooOld, ownFormKey, quickToLoad] },
  // file-type is only an ES module, which neither Jest nor early Node 20 can require, so this build has a copy.
  {
    ...shared,
    format: 'cjs',
    deps: { alwaysBundle: ['file-type'], onlyBundle: false },
    plugins: [licences, quickToLoad],
  },
  // What a bundler takes for a browser.
  {
    ...shared,
    entry: portable,
    outDir: 'dist/compact',
    format: 'esm',
    dts: false,
    outputOptions: {
      comments: { jsdoc: false },
      // Here a copy would cost more than a file does.
      codeSplitting: {
        groups: [
          ...shared.outputOptions.codeSplitting.groups,
          { name: 'form-key', test: /form-key\.ts$/, priority: 2 },
        ],
      },
    },
    plugins: [compact],
  },
]);
