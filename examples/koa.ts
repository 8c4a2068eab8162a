import Router from '@koa/router';
import { validate } from 'formgate/koa';
import Koa from 'koa';
import { describeAccount, signupOnServer } from './accounts.ts';
import { listen } from './listen.ts';
import { openApi } from './open-api.ts';
import { order } from './rules.ts';

const router = new Router();

router.post('/signup', validate(signupOnServer), (ctx) => {
  ctx.body = describeAccount(ctx.state.valid);
});

router.post('/orders', validate(order), (ctx) => {
  const { valid } = ctx.state;
  ctx.body = { ...valid, units: valid.items.reduce((sum, item) => sum + item.quantity, 0) };
});

router.get('/openapi.json', (ctx) => {
  ctx.body = openApi;
});

listen('Koa', new Koa().use(router.routes()).callback());
