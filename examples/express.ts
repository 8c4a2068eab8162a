import express, { type Request } from 'express';
import { validate } from 'formgate/express';
import { describeAccount, signupOnServer } from './accounts.ts';
import { assets } from './assets.ts';
import { listen } from './listen.ts';
import { openApi } from './open-api.ts';
import { type PageState, POLICY, renderPage } from './page.ts';
import { order } from './rules.ts';
import { chosenLanguage } from './words.ts';

const app = express();

/** A browser without JavaScript posts the form itself, and wants a page back. */
const wantsPage = (req: Request): boolean => req.accepts('json', 'html') === 'html';
const page = (req: Request, state: PageState = {}): string =>
  renderPage({ lang: chosenLanguage(req.query.lang), ...state });

app.use((_req, res, next) => {
  res.set('Content-Security-Policy', POLICY);
  next();
});

app.post(
  '/signup',
  validate(signupOnServer, {
    async onError(failure, req, res) {
      if (!wantsPage(req)) return validate.respond(res, failure);
      // A second check sees the original input, so this one gets back what was typed, right or wrong.
      const typed = await validate.check(req, {}, { unknown: 'keep' });
      res.status(failure.status).send(page(req, { errors: failure.errors, typed: typed.data }));
    },
  }),
  (req, res) => {
    const account = describeAccount(req.body);
    res.send(wantsPage(req) ? page(req, { account }) : account);
  },
);

app.post('/orders', validate(order), (req, res) => {
  res.json({ ...req.body, units: req.body.items.reduce((sum, item) => sum + item.quantity, 0) });
});

app.get('/', (req, res) => void res.send(page(req)));
app.get('/openapi.json', (_req, res) => void res.json(openApi));
for (const [path, text] of assets) app.get(path, (_req, res) => void res.type(path.slice(1)).send(text));

listen('Express', app);
