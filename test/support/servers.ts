import { once } from 'node:events';
import { createServer } from 'node:http';
import Router from '@koa/router';
import express5 from 'express';
import express4 from 'express4';
import { validate as forExpress } from 'formgate/express';
import { validate as forKoa } from 'formgate/koa';
import { validate as forNode } from 'formgate/node';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import { onTestFinished } from 'vitest';

/** Listens on loopback until the test is over. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** An upload shows as its name, type and size. */
const echo = (data) =>
  JSON.parse(JSON.stringify({ data }, (key, value) => (key === 'declaredType' ? undefined : value)));

// Each makes a request listener for one route. `steps` are [rules, options], or a middleware of the framework.
// The handler gets the last step's data and the framework's request, and returns the reply's body.

const onExpress = (express) => (steps, handler, path) => {
  const middleware = steps.map((step) => (Array.isArray(step) ? forExpress(...step) : step));
  const last = middleware.findLast((step) => step.data);
  return express()
    .all(path, ...middleware, (req, res, next) => {
      Promise.resolve()
        .then(() => handler(last.data(req), req))
        .then((body) => res.json(body), next);
    })
    .use((error, _req, res, _next) => res.status(500).json({ fault: error.message }));
};

const onKoa = (Koa) => (steps, handler, path) => {
  const middleware = steps.map((step) => (Array.isArray(step) ? forKoa(...step) : step));
  const last = middleware.findLast((step) => step.data);
  const router = new Router().all(path, ...middleware, async (ctx) => {
    ctx.body = await handler(last.data(ctx), ctx);
  });
  const app = new Koa().use((ctx, next) =>
    next().catch((error) => {
      ctx.status = 500;
      ctx.body = { fault: error.message };
    }),
  );
  app.silent = true;
  return app.use(router.routes()).callback();
};

const onNode = (steps, handler) => async (req, res) => {
  res.setHeader('content-type', 'application/json');
  try {
    let result: unknown;
    for (const step of steps) {
      result = await forNode.check(req, ...step);
      if (!result.ok) return forNode.respond(res, result);
    }
    res.end(JSON.stringify(await handler(result.data, req)));
  } catch (error) {
    res.writeHead(500).end(JSON.stringify({ fault: error.message }));
  }
};

const framework = (name, make, more) => ({
  name,
  ...more,
  route: (steps, handler = echo, path = '/') => listen(make(steps, handler, path)),
  serve: (rules, options = {}, handler = echo) => listen(make([[rules, options]], handler, '/')),
});

export const EXPRESS = [
  framework('Express 4', onExpress(express4), { express: express4 }),
  framework('Express 5', onExpress(express5), { express: express5 }),
];
export const KOA = [framework('Koa 2', onKoa(Koa2), { Koa: Koa2 }), framework('Koa 3', onKoa(Koa3), { Koa: Koa3 })];
export const NODE = framework('node:http', onNode);
export const ALL = [...EXPRESS, ...KOA, NODE];
