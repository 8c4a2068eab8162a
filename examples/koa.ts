import Router from '@koa/router';
import { apiDocs, validate } from 'formgate/koa';
import Koa, { type Context } from 'koa';
import { signupRoute } from './accounts.ts';
import { assets } from './assets.ts';
import { listen } from './listen.ts';
import { type PageState, POLICY, renderPage } from './page.ts';
import { routes } from './posts.ts';
import { addPost, changePost, coverOf, listPosts } from './store.ts';
import { chosenLanguage } from './words.ts';

const app = new Koa();
const router = new Router();

app.use((ctx, next) => {
  ctx.set({ 'Content-Security-Policy': POLICY, 'X-Content-Type-Options': 'nosniff' });
  return next();
});

/** A browser without JavaScript posts the form itself, and wants a page back. */
const wantsPage = (ctx: Context): boolean => ctx.accepts('json', 'html') === 'html';
function showPage(ctx: Context, state: PageState = {}): void {
  ctx.body = renderPage({ lang: chosenLanguage(ctx.query.lang), ...state });
}

router.get('/', (ctx) => showPage(ctx));
for (const [path, body] of assets) router.get(path, (ctx) => Object.assign(ctx, { type: path.slice(1), body }));

const signup = validate.route(signupRoute, {
  live: true,
  format: 'errors',
  onError(failure, ctx) {
    if (!wantsPage(ctx)) return validate.respond(ctx, failure);
    ctx.status = failure.status;
    showPage(ctx, { errors: failure.errors, input: failure.input });
  },
});
router.post('/signup', signup, (ctx) => {
  // Nothing is stored, so the same sign-up can be sent again.
  const { body } = ctx.state.valid;
  if (wantsPage(ctx)) showPage(ctx, { account: { ...body, password: undefined } });
  else signup.reply(ctx, 200, body);
});

// A client that is offered JSON too would choose it, and lose the cover.
const create = validate.route(routes.create, { strict: true, bodyTypes: ['multipart'] });
router.post('/posts', create, async (ctx) => create.reply(ctx, 201, await addPost(ctx.state.valid.body)));

const list = validate.route(routes.list);
router.get('/posts', list, (ctx) => list.reply(ctx, 200, listPosts(ctx.state.valid.query)));

const change = validate.route(routes.change, { strict: true });
router.patch('/posts/:id', change, (ctx) => {
  const { params, body } = ctx.state.valid;
  const post = changePost(params.id, body);
  return post ? change.reply(ctx, 200, post) : change.reply(ctx, 404);
});

const cover = validate.route(routes.cover);
router.get('/posts/:id/cover', cover, (ctx) => {
  const image = coverOf(ctx.state.valid.params.id);
  if (image) Object.assign(ctx, { type: image.type, body: image.bytes });
  else cover.reply(ctx, 404);
});

app.use(router.routes());
app.use(apiDocs(app, { info: { title: 'Formgate example', version: '1.0.0' } }));

listen('Koa', app.callback());
