import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ruleset } from '../index.ts';
import { ruleset as nodeRuleset } from '../node.ts';

// mxEmail and telnetEmail meet real servers in test/mail.test.ts.

const top = mkdtempSync(join(tmpdir(), 'formgate-test-'));
const root = join(top, 'root');
mkdirSync(join(root, 'sub'), { recursive: true });
mkdirSync(`${root}-twin`);
for (const path of ['root/sub/a.txt', 'root-twin/b.txt']) writeFileSync(join(top, path), '');
symlinkSync(join(root, 'sub/a.txt'), join(root, 'inward'));
symlinkSync(`${root}-twin`, join(root, 'outward'));
afterAll(() => rmSync(top, { recursive: true }));

test.each([
  ...['sub/a.txt', 'inward', join(root, 'sub/a.txt')].map((path) => [path, true]),
  ...[
    'sub',
    'b.txt',
    '../root-twin/b.txt',
    `${root}-twin/b.txt`,
    'outward/b.txt',
    'outward/../sub/a.txt',
    'sub/a.txt/b',
    'a\0',
    'a'.repeat(999),
  ].map((path) => [path, false]),
])('filePath case %#', async (v, ok) => {
  const rules = nodeRuleset({ v: `filePath:${root}` });
  expect([rules.check({ v }).ok, (await rules.checkAsync({ v })).ok]).toEqual([ok, ok]);
});

test('a root that does not exist is a fault of the server', () => {
  expect(() => nodeRuleset({ v: `filePath:${top}/none` }).check({ v: 'a' })).toThrow(/ENOENT/);
});

test.each(['mxEmail', 'telnetEmail', 'filePath:.'])('%s throws rather than pass without its I/O', async (v) => {
  await expect(ruleset({ v }).checkAsync({ v: 'a@example.com' })).rejects.toThrow(/only on a server/);
});

test('a mail check cannot be made without waiting', () => {
  expect(() => nodeRuleset({ v: 'mxEmail' }).check({ v: 'a@example.com' })).toThrow(/checkAsync/);
});
