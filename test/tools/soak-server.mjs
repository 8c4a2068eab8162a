// The soak's server: one route on Express, Koa and plain Node. Its argument is the folder for uploads.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import express from 'express';
import { validate as forExpress } from 'formgate/express';
import { validate as forKoa } from 'formgate/koa';
import { fr } from 'formgate/locales';
import { validate as forNode } from 'formgate/node';
import Koa from 'koa';

async function notTaken({ value, signal }) {
  await sleep(value === 'slow' ? 5 : 0, undefined, { signal });
  return value !== 'taken';
}

const rules = { name: ['required', notTaken], 'items.*.count': 'int', picture: 'image|maxSize:400kb|maxWidth:9' };
const options = { tempDir: process.argv[2], locales: [fr], limits: { body: '10kb' } };

async function handle({ name, picture }) {
  if (name === 'throw') throw new Error('the handler failed');
  return { size: (await picture?.bytes())?.length };
}

const onExpress = express()
  .post('/', forExpress(rules, options), async (req, res) => res.json(await handle(req.body)))
  .use((_error, _req, res, _next) => res.status(500).end());

const koa = new Koa().use(forKoa(rules, options)).use(async (ctx) => {
  ctx.body = await handle(ctx.state.valid);
});
koa.silent = true;

async function onNode(req, res) {
  try {
    const result = await forNode.check(req, rules, options);
    if (result.ok) res.end(JSON.stringify(await handle(result.data)));
    else forNode.respond(res, result);
  } catch {
    res.writeHead(500).end();
  }
}

const servers = [onExpress, koa.callback(), onNode].map((app) => createServer(app).listen(0, '127.0.0.1'));
await Promise.all(servers.map((server) => once(server, 'listening')));

process.on('message', async () => {
  // Buffers are freed some time after the collection that finds them.
  for (let i = 0; i < 3; i++) await sleep(100).then(globalThis.gc);
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  const timers = process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  process.send({ heap: heapUsed, buffers: arrayBuffers, rss, descriptors: readdirSync('/dev/fd').length, timers });
});
process.on('disconnect', () => process.exit());
process.send(servers.map((server) => `http://127.0.0.1:${server.address().port}`));
