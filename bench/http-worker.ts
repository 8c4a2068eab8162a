// One server on loopback: a framework, a stack and the route of one workload.
import { createServer, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { bodyParser } from '@koa/bodyparser';
import express, { type RequestHandler } from 'express';
import { validate as forExpress } from 'formgate/express';
import { validate as forKoa } from 'formgate/koa';
import Koa, { type Middleware } from 'koa';
import { orderRules, signupRules } from './contenders/formgate.ts';
import { orderSchema, signupSchema } from './contenders/zod.ts';

const [framework, stack, workload] = process.argv.slice(2);

const rules = workload === 'order' ? orderRules : signupRules(0);
const schema = workload === 'order' ? orderSchema() : signupSchema(0, workload !== 'json');

/** Every stack gives the same small reply. The one that only drains the body knows nothing of it. */
const replyTo = (data?: { age?: unknown; items?: unknown[] }): object => ({
  age: data?.age ?? data?.items?.length ?? 18,
});
const drain = (req: IncomingMessage, then: () => void): unknown => req.on('end', then).resume();

function onExpress(): RequestListener {
  const checkWithZod: RequestHandler = (req, res, next) => {
    const result = schema.safeParse(req.body);
    if (!result.success) return void res.status(422).json(result.error.issues);
    req.body = result.data;
    next();
  };
  const parser = workload === 'form' ? express.urlencoded() : express.json();
  const params = { id: 'required|int' } as const;
  const query = { notify: 'boolean|default:false' } as const;
  const stacks: Record<string, RequestHandler[]> = {
    formgate: [workload === 'parts' ? (forExpress.route({ params, query, body: rules }) as never) : forExpress(rules)],
    stacked: [forExpress(params, { from: 'params' }), forExpress(query, { from: 'query' }), forExpress(rules)] as never,
    zod: [parser, checkWithZod],
    drain: [(req, _res, next) => void drain(req, () => next())],
  };
  return express().post(
    workload === 'parts' ? '/:id' : '/',
    ...stacks[stack],
    (req, res) => void res.json(replyTo(req.body)),
  );
}

function onKoa(): RequestListener {
  const checkWithZod: Middleware = (ctx, next) => {
    const result = schema.safeParse(ctx.request.body);
    ctx.state.valid = result.data;
    return result.success ? next() : Object.assign(ctx, { status: 422, body: result.error.issues });
  };
  const stacks: Record<string, Middleware[]> = {
    formgate: [forKoa(rules) as unknown as Middleware],
    zod: [bodyParser(), checkWithZod],
    drain: [(ctx, next) => new Promise<void>((resolve) => drain(ctx.req, resolve)).then(next)],
  };
  const app = new Koa();
  // wrk hangs up on whatever is under way when its time is over.
  app.silent = true;
  for (const middleware of stacks[stack]) app.use(middleware);
  return app.use((ctx) => Object.assign(ctx, { body: replyTo(ctx.state.valid) })).callback();
}

const server = createServer(framework === 'Express' ? onExpress() : onKoa());
server.listen(0, '127.0.0.1', () =>
  process.send?.({
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${workload === 'parts' ? '7?notify=1' : ''}`,
  }),
);
