import { defineConfig } from 'tsdown';
import * as locales from './packages/core/src/locales.ts';
import { faultsOf } from './packages/core/src/messages/check-catalogue.ts';

const faults = Object.values(locales).flatMap(faultsOf);
if (faults.length) throw new Error(`The message catalogues are not complete:\n${faults.join('\n')}`);

export default defineConfig({
  entry: {
    index: 'packages/core/src/index.ts',
    node: 'packages/core/src/node.ts',
    browser: 'packages/core/src/browser.ts',
    locales: 'packages/core/src/locales.ts',
    phone: 'packages/core/src/phone.ts',
    express: 'packages/express/src/index.ts',
    koa: 'packages/koa/src/index.ts',
  },
  format: ['esm', 'cjs'],
  target: 'node20',
  fixedExtension: true,
  dts: true,
  outputOptions: {
    // Each file adds to the time of an import, so what every ruleset needs is one, and what every request needs another.
    codeSplitting: {
      groups: [
        { name: 'engine', test: /core.src.(?:api.ruleset|api.makers|shared-exports)\.ts$/, priority: 1 },
        { name: 'server', test: /core.src.(?:http.route.validator|server-exports)\.ts$/ },
      ],
    },
  },
  logLevel: 'warn',
  checks: { pluginTimings: false },
});
