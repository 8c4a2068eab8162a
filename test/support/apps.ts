import Router from '@koa/router';
import * as forExpress from 'formgate/express';
import * as forKoa from 'formgate/koa';
import { EXPRESS, KOA, listen } from './servers.ts';

// One way to write a whole app on each framework. A handler is given what `.data` and `.reply` take, and what it returns
// is sent as JSON. A fault is a 500 with its message.

function onExpress(express) {
  const app = express();
  return {
    app,
    use: (...middleware) => app.use(...middleware),
    add(method, path, ...steps) {
      const handler = steps.pop();
      if (!handler) return app[method](path, ...steps);
      app[method](path, ...steps, async (req, res) => {
        const body = await handler(req, res, req.body);
        if (body !== undefined) res.json(body);
      });
    },
    start: () => listen(app.use((error, _req, res, _next) => res.status(500).json({ fault: error.message }))),
  };
}

function onKoa(Koa) {
  const router = new Router();
  const app = new Koa().use((ctx, next) =>
    next().catch((error) => Object.assign(ctx, { status: 500, body: { fault: error.message } })),
  );
  app.use(router.routes());
  return {
    app,
    use: (...middleware) => router.use(...middleware),
    add(method, path, ...steps) {
      const handler = steps.pop();
      if (!handler) return router[method](path, ...steps);
      router[method](path, ...steps, async (ctx) => {
        const body = await handler(ctx, ctx, ctx.request.body);
        if (body !== undefined) ctx.body = body;
      });
    },
    start: () => listen(app.callback()),
  };
}

/** `middleware` makes one that calls a function with the request, and goes on. */
export const APPS = [
  ...EXPRESS.map(({ name, express }) => ({
    name,
    ...forExpress,
    makeApp: () => onExpress(express),
    middleware: (run) => (req, _res, next) => next(void run(req)),
  })),
  ...KOA.map(({ name, Koa }) => ({
    name,
    ...forKoa,
    makeApp: () => onKoa(Koa),
    middleware: (run) => (ctx, next) => next(void run(ctx)),
  })),
];
