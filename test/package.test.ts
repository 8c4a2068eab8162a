import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundle } from './support/bundle.ts';
import { samplesInDocs } from './support/docs.ts';

// The package as users get it: packed, and installed by npm outside the checkout.

const root = fileURLToPath(new URL('..', import.meta.url));
const top = mkdtempSync(join(tmpdir(), 'formgate-test-'));
const [source, app] = [join(top, 'source'), join(top, 'app')];
const slow = { timeout: 600_000 };
let tarball: string;

// The npm that runs the tests must not pass its settings on.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:config_(?:local_)?prefix|package|lifecycle)/i.test(name)),
);
const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env }).then(
    ({ stdout }) => stdout,
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  );

function link(name, from, into = app) {
  const path = join(into, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  symlinkSync(realpathSync(join(root, from)), path);
}

async function install(folder, spec) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', spec);
  for (const name of ['express', 'koa', '@koa/router', 'zod', 'valibot', 'hono', '@hono/standard-validator'])
    link(name, `test/node_modules/${name}`, folder);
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
  tarball = join(source, (await run(source, 'npm', 'pack', '--silent')).trim().split('\n').at(-1));
  await install(app, tarball);
}, slow.timeout);
afterAll(() => rmSync(top, { recursive: true, force: true }));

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

test('from the tarball, an ESM and a CommonJS app answer', slow, () => answersInBothModuleSystems(app));

test('from a git URL too', slow, async () => {
  await install(join(top, 'from-git'), `git+file://${source}`);
  await answersInBothModuleSystems(join(top, 'from-git'));
});

test('a ruleset and an error from one build work in the other', async () => {
  const script = `
    import { createRequire } from 'node:module';
    import { isValidationError, ruleset } from 'formgate';
    const other = createRequire(import.meta.url)('formgate');
    const inner = other.ruleset({ a: other.field().int() });
    try { inner.parse({ a: 'x' }); } catch (error) { console.log(isValidationError(error), ruleset({ inner }).parse({ inner: { a: '1' } })); }`;
  writeFileSync(join(app, 'mixed.mjs'), script);
  expect(await run(app, process.execPath, 'mixed.mjs')).toMatch(/true.* { inner: { a: .*1.* } }/);
});

test('publint and @arethetypeswrong/cli find nothing', slow, async () => {
  const tool = (name, ...args) => run(top, join(root, 'test/node_modules/.bin', name), ...args);
  expect(await tool('publint', 'run', tarball, '--strict')).toContain('All good');
  expect(await tool('attw', tarball)).toContain('No problems found');
});

async function compile(files, compilerOptions = {}) {
  const options = { strict: true, noEmit: true, target: 'ES2022', module: 'NodeNext', types: [], ...compilerOptions };
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions: options, include: files }));
  return run(app, process.execPath, join(root, 'node_modules/typescript/bin/tsc'));
}

function linkTypes(express) {
  link('@types/express', express);
  for (const name of ['@types/koa', '@types/node', 'libphonenumber-js']) link(name, `node_modules/${name}`);
}

test.each([
  [4, 'test/node_modules/types-express4', {}],
  [5, 'node_modules/@types/express', { experimentalDecorators: true }],
])('the type tests pass against the packed declarations, with @types/express %i', slow, async (_, express, more) => {
  linkTypes(express);
  cpSync(join(root, 'test/types'), join(app, 'types'), { recursive: true });
  expect(await compile(['types'], { skipLibCheck: true, ...more })).toBe('');
});

test("the declarations are sound, need none of Node's types in a browser, and name a misspelt rule", slow, async () => {
  writeFileSync(
    join(app, 'browser.ts'),
    "import { ruleset } from 'formgate'; import 'formgate/browser'; import 'formgate/locales'; ruleset({ a: 'int|requird' });",
  );
  const complaints = await compile(['browser.ts']).catch((error) => error.message);
  expect(complaints.match(/error TS/g)).toHaveLength(1);
  expect(complaints).toContain('UnknownRule<"requird">');
});

test('the code in the docs compiles', slow, async () => {
  linkTypes('node_modules/@types/express');
  mkdirSync(join(app, 'docs'));
  const samples = samplesInDocs();
  for (const { name, code } of samples) writeFileSync(join(app, 'docs', `${name}.ts`), code);
  expect(samples.length).toBeGreaterThan(20);
  expect(await compile(['docs'], { skipLibCheck: true, types: ['node'] })).toBe('');
});

test('what runs in a browser needs nothing from Node', () => {
  const entries = ['formgate', 'formgate/browser', 'formgate/locales'];
  expect(bundle(entries.map((entry) => `export * from '${entry}';`).join(''))).not.toMatch(/["'`]node:/);
});

// A target that is missed; see "Costs" in docs/performance.md.
test.fails('ruleset with bindForm is at most 35 kB, minified and gzipped', () => {
  const code = bundle("export { ruleset } from 'formgate'; export { bindForm } from 'formgate/browser';");
  expect(gzipSync(code).length).toBeLessThanOrEqual(35_000);
});
