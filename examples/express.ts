import express, { type Request } from 'express';
import { apiDocs, validate } from 'formgate/express';
import { signupRoute } from './accounts.ts';
import { assets } from './assets.ts';
import { listen } from './listen.ts';
import { type PageState, POLICY, renderPage } from './page.ts';
import { routes } from './posts.ts';
import { addPost, changePost, coverOf, listPosts } from './store.ts';
import { chosenLanguage } from './words.ts';

const app = express();

app.use((_req, res, next) => {
  res.set({ 'Content-Security-Policy': POLICY, 'X-Content-Type-Options': 'nosniff' });
  next();
});

/** A browser without JavaScript posts the form itself, and wants a page back. */
const wantsPage = (req: Request): boolean => req.accepts('json', 'html') === 'html';
const page = (req: Request, state: PageState = {}): string =>
  renderPage({ lang: chosenLanguage(req.query.lang), ...state });

app.get('/', (req, res) => void res.send(page(req)));
for (const [path, text] of assets) app.get(path, (_req, res) => void res.type(path.slice(1)).send(text));

const signup = validate.route(signupRoute, {
  live: true,
  format: 'errors',
  onError(failure, req, res) {
    if (!wantsPage(req)) return validate.respond(res, failure);
    res.status(failure.status).send(page(req, { errors: failure.errors, input: failure.input }));
  },
});
app.post('/signup', signup, (req, res) => {
  // Nothing is stored, so the same sign-up can be sent again.
  if (wantsPage(req)) res.send(page(req, { account: { ...req.body, password: undefined } }));
  else signup.reply(res, 200, req.body);
});

// A client that is offered JSON too would choose it, and lose the cover.
const create = validate.route(routes.create, { strict: true, bodyTypes: ['multipart'] });
app.post('/posts', create, async (req, res) => create.reply(res, 201, await addPost(req.body)));

const list = validate.route(routes.list);
app.get('/posts', list, (req, res) => list.reply(res, 200, listPosts(req.query)));

const change = validate.route(routes.change, { strict: true });
app.patch('/posts/:id', change, (req, res) => {
  const post = changePost(req.params.id, req.body);
  return post ? change.reply(res, 200, post) : change.reply(res, 404);
});

const cover = validate.route(routes.cover);
app.get('/posts/:id/cover', cover, (req, res) => {
  const image = coverOf(req.params.id);
  if (image) res.type(image.type).send(image.bytes);
  else cover.reply(res, 404);
});

app.use(apiDocs(app, { info: { title: 'Formgate example', version: '1.0.0' } }));

listen('Express', app);
