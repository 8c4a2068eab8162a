import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { samplesInDocs } from '../support/docs.ts';
import { exportingModules } from '../support/exporting.ts';

// The package as users get it: packed, and installed by npm outside the checkout.

const root = fileURLToPath(new URL('../..', import.meta.url));
const top = mkdtempSync(join(tmpdir(), 'formgate-test-'));
const [source, app, linkedApp, gitApp] = ['source', 'app', 'linked-app', 'git-app'].map((name) => join(top, name));
const slow = { timeout: 600_000 };
let tarball: string;
let installedFromGit: Promise<void>;

// The npm that runs the tests must not pass its settings on.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:config_(?:local_)?prefix|package|lifecycle)/i.test(name)),
);
const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env }).then(
    ({ stdout }) => stdout,
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  );

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path);
}

function addNeighbours(folder, expressTypes = 'node_modules/@types/express') {
  const add = (name, from) => link(join(root, from), join(folder, 'node_modules', name));
  for (const name of [
    'express',
    'koa',
    '@koa/router',
    'zod',
    'valibot',
    'hono',
    '@hono/standard-validator',
    'openapi-types',
    'openapi3-ts',
    'csv-parse',
    '@aws-sdk/client-s3',
    '@aws-sdk/lib-storage',
  ])
    add(name, `test/node_modules/${name}`);
  for (const name of ['@types/koa', '@types/node', 'libphonenumber-js']) add(name, `node_modules/${name}`);
  add('@types/express', expressTypes);
}

function makeFolder(folder) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
}

async function install(folder, spec) {
  makeFolder(folder);
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', spec);
  addNeighbours(folder);
}

/** As pnpm lays it out: the package is a link into a store, and its dependencies are out of the app's reach. */
function installLinked() {
  makeFolder(linkedApp);
  const store = join(linkedApp, 'node_modules/.pnpm/formgate/node_modules');
  for (const name of ['formgate', '@standard-schema/spec'])
    cpSync(join(app, 'node_modules', name), join(store, name), { recursive: true });
  link(join(store, 'formgate'), join(linkedApp, 'node_modules/formgate'));
  addNeighbours(linkedApp, 'test/node_modules/types-express4');
}

beforeAll(async () => {
  const files = (await run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard')).trim().split('\n');
  for (const file of files.filter((name) => existsSync(join(root, name)))) cpSync(join(root, file), join(source, file));
  await run(
    source,
    'sh',
    '-c',
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
  );
  // This takes the longest, and needs nothing of what follows. Its own test reports a failure.
  installedFromGit = install(gitApp, `git+file://${source}`);
  installedFromGit.catch(() => {});
  tarball = join(source, (await run(source, 'npm', 'pack', '--silent')).trim().split('\n').at(-1));
  await install(app, tarball);
  installLinked();
  for (const folder of [app, linkedApp]) writeSources(folder);
}, slow.timeout);
afterAll(async () => {
  await Promise.allSettled([installedFromGit]);
  rmSync(top, { recursive: true, force: true });
}, slow.timeout);

const APP = `
const server = express().post('/', validate({ name: 'required', doc: 'mime:text/csv' }), (req, res) => res.json(req.body)).listen(0, '127.0.0.1', async () => {
  const good = new FormData();
  good.set('name', 'Mira');
  good.set('doc', new Blob(['a,b']), 'a.csv');
  for (const body of [new URLSearchParams('name='), good]) {
    const reply = await fetch('http://127.0.0.1:' + server.address().port, { method: 'POST', body });
    console.log(reply.status, await reply.text());
  }
  server.closeAllConnections();
  server.close();
});`;

async function answersInBothModuleSystems(folder) {
  writeFileSync(
    join(folder, 'app.mjs'),
    `import express from 'express'; import { validate } from 'formgate/express';${APP}`,
  );
  writeFileSync(
    join(folder, 'app.cjs'),
    `const express = require('express'); const { validate } = require('formgate/express');${APP}`,
  );
  for (const file of ['app.mjs', 'app.cjs']) {
    // Node 20.19 can require an ES module, but earlier releases of 20 cannot.
    const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
    expect(await run(folder, process.execPath, ...flags, file)).toMatch(
      /^422 {"errors":\[{"name":\["name is required"\]}\]}\n200 {"name":"Mira","doc":{"name":"a.csv","type":"text\/csv"/,
    );
  }
}

test.concurrent('from the tarball, an ESM and a CommonJS app answer', slow, () => answersInBothModuleSystems(app));

test.concurrent('from a git URL too', slow, async () => {
  await installedFromGit;
  await answersInBothModuleSystems(gitApp);
});

test.concurrent('a ruleset and an error from one build work in the other', slow, async () => {
  const script = `
    import { createRequire } from 'node:module';
    import { isValidationError, ruleset } from 'formgate';
    const other = createRequire(import.meta.url)('formgate');
    const inner = other.ruleset({ a: other.field().int() });
    try { inner.parse({ a: 'x' }); } catch (error) { console.log(isValidationError(error), ruleset({ inner }).parse({ inner: { a: '1' } })); }`;
  writeFileSync(join(app, 'mixed.mjs'), script);
  expect(await run(app, process.execPath, 'mixed.mjs')).toMatch(/true.* { inner: { a: .*1.* } }/);
});

test.concurrent('what a route does not use is not loaded, and the docs page says what to install', slow, async () => {
  const script = `
    const { apiDocs, openApi, validate } = require('formgate/express');
    const route = validate.route({ query: { a: 'int' }, responses: { 200: { a: 'int' } } }, { live: true });
    route({ query: { a: '1' } }, {}, () => {
      console.log(Object.keys(require.cache).filter((path) => /node_modules.(?!formgate)/.test(path)));
      const [router, info] = [{ stack: [] }, { title: 'a', version: '1' }];
      console.log(openApi(router, { info }).openapi);
      try { apiDocs(router, { info }); } catch (error) { console.log(error.message); }
    });`;
  writeFileSync(join(app, 'lean.cjs'), script);
  expect(await run(app, process.execPath, 'lean.cjs')).toMatch(/^\[\]\n3\.1\.0\n.*"npm install rapidoc"/);
});

test.concurrent('publint and @arethetypeswrong/cli find nothing', slow, async () => {
  const tool = (name, ...args) => run(top, join(root, 'test/node_modules/.bin', name), ...args);
  expect(await tool('publint', 'run', tarball, '--strict')).toContain('All good');
  expect(await tool('attw', tarball)).toContain('No problems found');
});

function writeSources(folder) {
  cpSync(join(root, 'test/types'), join(folder, 'types'), { recursive: true });
  mkdirSync(join(folder, 'docs'));
  for (const { name, code } of samplesInDocs()) writeFileSync(join(folder, 'docs', `${name}.ts`), code);
  mkdirSync(join(folder, 'exporting'));
  for (const { name, code } of exportingModules()) {
    for (const extension of ['mts', 'cts']) writeFileSync(join(folder, 'exporting', `${name}.${extension}`), code);
  }
}

const COMPILERS = {
  current: 'node_modules/typescript',
  least: 'test/node_modules/typescript-least',
  tooOld: 'test/node_modules/typescript-too-old',
};
let projects = 0;

/** Gives what the compiler prints, and rejects with it on any error. */
function compile(folder, include, compilerOptions = {}, compiler = COMPILERS.current) {
  const options = { strict: true, noEmit: true, skipLibCheck: true, target: 'ES2022', module: 'NodeNext', types: [] };
  const project = `tsconfig.${++projects}.json`;
  writeFileSync(
    join(folder, project),
    JSON.stringify({ compilerOptions: { ...options, ...compilerOptions }, include }),
  );
  return run(folder, process.execPath, join(root, compiler, 'bin/tsc'), '--project', project);
}

// Each start of the compiler takes seconds, so a run checks all that its settings allow.
const RUNS = [
  ['npm, NodeNext, @types/express 5, the type tests and the docs', app, ['types', 'docs'], {}],
  [
    'links, NodeNext, @types/express 4, the type tests, legacy decorators and the least TypeScript',
    linkedApp,
    ['types'],
    { experimentalDecorators: true },
    COMPILERS.least,
  ],
  ['links and Bundler', linkedApp, [], { module: 'ESNext', moduleResolution: 'Bundler' }],
];

test.concurrent.for(RUNS)(
  'an app compiles, and can export what every function gives, with %s',
  slow,
  async ([, folder, more, options, compiler], { expect }) => {
    const outDir = mkdtempSync(join(folder, 'out-'));
    const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: '.', outDir, types: ['node'] };
    expect(await compile(folder, ['exporting', ...more], { ...emit, ...options }, compiler)).toBe('');
    for (const { name, entry } of exportingModules()) {
      for (const extension of ['d.mts', 'd.cts']) {
        const declarations = readFileSync(join(outDir, 'exporting', `${name}.${extension}`), 'utf8');
        const imported = [...declarations.matchAll(/import\("(.*?)"/g)].map(([, specifier]) => specifier);
        expect(new Set(imported)).toEqual(new Set([entry]));
      }
    }
  },
);

test.concurrent(
  "the declarations are sound, need none of Node's types in a browser, and name a misspelt rule",
  slow,
  async () => {
    writeFileSync(
      join(app, 'browser.ts'),
      "import { ruleset } from 'formgate'; import 'formgate/browser'; import 'formgate/locales'; ruleset({ a: 'int|requird' });",
    );
    const options = { skipLibCheck: false, skipDefaultLibCheck: true };
    const complaints = await compile(app, ['browser.ts'], options).catch((error) => error.message);
    expect(complaints.match(/error TS/g)).toHaveLength(1);
    expect(complaints).toContain('UnknownRule<"requird">');
  },
);

test.concurrent.for(['NodeNext', 'CommonJS'])(
  'a TypeScript that is too old says so, under %s',
  slow,
  async (module) => {
    const file = `too-old-${module}.ts`;
    writeFileSync(join(app, file), "export { ruleset } from 'formgate'; export { validate } from 'formgate/express';");
    const complaints = await compile(app, [file], { module, lib: ['ES5'] }, COMPILERS.tooOld).catch(
      (error) => error.message,
    );
    expect(complaints.match(/formgate-needs-typescript-5\.4\.d\.ts' is not a module/g)).toHaveLength(2);
  },
);

test.concurrent('classes, builders and generic code leave the compiler little to do', slow, async () => {
  const code = `
    import { type Builder, type FieldRules, field, model, type Ruleset, rule, ruleset } from 'formgate';
    import { validate } from 'formgate/node';
    export class User { @rule('required') name!: string }
    export const wide: Ruleset<{ name: string }> = model(User).extend({ age: field().int() });
    export const some: Builder<unknown> = field().required();
    export const marked = <const Rules extends FieldRules>(rules: Rules) => rule(rules);
    export const all = [ruleset, ruleset.with({ scene: 'a' }), validate, validate.with({ from: 'query' })];
    export const again = <Data>(rules: Ruleset<Data>): Ruleset<Data> => ruleset(rules);`;
  writeFileSync(join(app, 'cost.ts'), code);
  const report = await compile(app, ['cost.ts'], { extendedDiagnostics: true, types: ['node'] });
  // Exploring every rule for a generic argument takes over 900,000.
  expect(Number(report.match(/Instantiations: +(\d+)/)[1])).toBeLessThan(300_000);
});

test('the docs have code to compile', () => {
  expect(samplesInDocs().length).toBeGreaterThan(20);
});
