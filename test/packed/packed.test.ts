import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { png } from '../../packages/core/testing/images.ts';

// The packed package under the tools that apps use, each installed from the registry outside the checkout.

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000, maxConcurrency: 3 });

const root = fileURLToPath(new URL('../..', import.meta.url));
const top = mkdtempSync(join(tmpdir(), 'formgate-test-'));
const PASSED = '12 passed';
const NEIGHBOURS = ['express@5', 'supertest@7'];
let tarball: string;

// The npm and the Vitest that run the tests must not pass their settings on.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(?:npm_(?:config_(?:local_)?prefix|package|lifecycle)|vitest|node_path|force_color)/i.test(name),
);

/** Gives all that the command prints, and rejects with it on failure. */
const run = (cwd, [command, ...args], more = {}) =>
  promisify(execFile)(command, args, { cwd, env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...more } }).then(
    ({ stdout, stderr }) => stdout + stderr,
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  );

/** The app as CommonJS, and beside it as an ES module and as TypeScript. */
function makeApp() {
  const folder = mkdtempSync(join(top, 'app-'));
  cpSync(new URL('app', import.meta.url), folder, { recursive: true });
  const source = readFileSync(join(folder, 'app.cjs'), 'utf8')
    .replace(/const (.*) = require\((.*)\)/g, 'import $1 from $2')
    .replace('module.exports =', 'export default');
  const files = {
    'app.mjs': source,
    'typed-app.ts': source,
    'package.json': '{ "private": true }',
    'picture.png': png(),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

async function appWith(...packages) {
  const folder = makeApp();
  await run(folder, ['npm', 'install', '--prefer-offline', '--no-audit', tarball, ...NEIGHBOURS, ...packages]);
  return folder;
}

const check = (folder, app) => run(folder, [process.execPath, 'run-checks.cjs', app]);

beforeAll(async () => {
  // "npm run setup" has just built it.
  await run(root, ['npm', 'pack', '--ignore-scripts', '--pack-destination', top]);
  tarball = join(top, `formgate-${JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version}.tgz`);
});
afterAll(() => rmSync(top, { recursive: true, force: true }));

test.concurrent.for([29, 30])('Jest %i with no flags, as CommonJS and through ts-jest', async (version, { expect }) => {
  const folder = await appWith(
    `jest@${version}`,
    `@types/jest@${version}`,
    'ts-jest@29',
    'typescript@5.9',
    '@types/express@5',
    '@types/node@20',
  );
  const body = "for (const [name, check] of require('./checks.cjs')) test(name, () => check(makeApp), 60000);";
  writeFileSync(join(folder, 'plain.test.js'), `const makeApp = require('./app.cjs');\n${body}`);
  expect(await run(folder, ['npx', 'jest', 'plain'])).toContain(PASSED);

  const compilerOptions = {
    module: 'CommonJS',
    target: 'ES2022',
    esModuleInterop: true,
    skipLibCheck: true,
    strictNullChecks: true,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(folder, 'jest.config.json'), '{ "preset": "ts-jest" }');
  writeFileSync(join(folder, 'typed.test.ts'), `import makeApp from './typed-app';\n${body}`);
  expect(await run(folder, ['npx', 'jest', 'typed'])).toContain(PASSED);
});

test.concurrent.for([
  ['npm 11', ['npm@11', 'install', '--no-audit']],
  ['pnpm', ['pnpm@10.34.9', 'add']],
  ['Yarn 1', ['yarn@1.22.22', 'add', '--non-interactive']],
])('%s installs it without a warning, and it runs', async ([, installer], { expect }) => {
  const folder = makeApp();
  const registry = (await run(folder, ['npm', 'config', 'get', 'registry'])).split('\n')[0];
  // Yarn would keep an earlier tarball of the same version.
  const settings = { YARN_REGISTRY: registry, YARN_CACHE_FOLDER: join(top, 'yarn-cache') };
  const printed = await run(folder, ['npx', '--yes', ...installer, `file:${tarball}`, ...NEIGHBOURS], settings);
  expect(printed).not.toMatch(/warn.*(?:formgate|script|engine)/i);
  for (const app of ['app.cjs', 'app.mjs']) expect(await check(folder, app)).toContain(PASSED);
});

describe.concurrent('bundled to one file', () => {
  let folder: string;
  beforeAll(async () => {
    folder = await appWith('webpack@5');
  });

  /** Where no package can be found but those in the bundle. */
  const newOutput = () => join(mkdtempSync(join(top, 'bundle-')), 'server.cjs');

  test.for(['app.cjs', 'app.mjs'])('by esbuild, from %s', async (entry, { expect }) => {
    const outfile = newOutput();
    const { warnings } = await build({ entryPoints: [join(folder, entry)], outfile, bundle: true, platform: 'node' });
    expect(warnings).toEqual([]);
    expect(await check(folder, outfile)).toContain(PASSED);
  });

  test.for(['app.cjs', 'app.mjs'])('by webpack, from %s', async (entry, { expect }) => {
    const outfile = newOutput();
    const warnings = await run(folder, [process.execPath, 'run-webpack.cjs', entry, outfile]);
    // Express has one of its own, for its view engines.
    expect(warnings).not.toMatch(/formgate/);
    expect(await check(folder, outfile)).toContain(PASSED);
  });
});

describe('the request suite', () => {
  const HOSTS = ['test/hosts/'];
  const REQUESTS = [
    'cases',
    'encodings',
    'limits',
    'middleware',
    'neighbours',
    'uploads',
    'upload-saving',
    'route',
    'live',
  ].map((name) => `test/${name}.test.ts`);

  async function passes(folder, node, files) {
    const settings = { FORMGATE_PACKAGE: join(folder, 'node_modules/formgate') };
    expect(await run(root, [node, 'node_modules/vitest/vitest.mjs', 'run', ...files], settings)).toMatch(
      /Tests +\d+ passed/,
    );
  }

  test('shims, mocks and protocols on the Node at hand', async () => passes(await appWith(), process.execPath, HOSTS));

  test.for([22, 24])('all of it on Node %i', async (version) => {
    const folder = await appWith(`node@${version}`);
    const node = join(folder, 'node_modules/node/bin/node');
    expect(await run(folder, [node, '--version'])).toMatch(`v${version}.`);
    await passes(folder, node, [...HOSTS, ...REQUESTS]);
  });
});
