// Modules that export what every public function gives. Each imports one entry point, which must offer every type that
// the compiler has to name in the module's declarations.

const SHARED = `
import { always, checkValue, collector, field, fromJson, htmlAttributes, isValidationError, lazy, model, rule, ruleset,
  RulesetError, toJsonSchema, toOpenApi, transform, ValidationError, when } from 'ENTRY';

export const one = ruleset({ a: 'required' });
export const builder = field();
export const built = field().required().in('a', 'b').toDate().transform(Number).custom(one).on('x');
export const builtList = field().ints().custom(lazy(() => one)).custom('named');
export const either = when('a', { b: 'int', c: [({ value }, _param, options) => value === options.args[0]] }, one);
export const only = when((data) => data.a, { d: field().int() });
export const later = lazy(() => one);
export const rewrite = transform((text: string) => text.length);
export const evenEmpty = always(() => true);
export const decorator = rule('required|int');
export const detailed = rule('array', { each: one, label: 'Items' });
export class User {
  @rule('required') name!: string;
  greet(): void {}
}
export const user = model(User, { scenes: { short: ['name'] } });
export const userPatch = user.partial();
export const many = ruleset(
  [{ a: 'in:x,y|nullable', 'b.*.c': 'image', e: built, f: later, g: rewrite, h: user, i: one, j: 'toInts' }, either, only],
  { scenes: { short: ['a'] }, scene: () => 'short', checks: { even: ({ value }, _param, options) => value > options.args[0] } },
);
export const scene = many.scene('short');
export const picked = many.pick('a', 'i.a');
export const omitted = many.omit('b.*.c');
export const extended = many.extend({ z: 'even', i: 'required' });
export const patch = many.partial();
export const json = many.toJSON();
export const result = many.check({});
export const promised = many.checkAsync(new FormData());
export const data = many.parse({});
export const promisedData = many.parseAsync({}, { scene: 'short' });
export const passed = result.ok ? result : undefined;
export const failed = result.ok ? undefined : result;
export const { errors, issues } = result;
export const maker = ruleset.with({ unknown: 'reject' }).with({ filters: { same: (text, _options) => text } });
export const made = maker({ a: 'same' });
export const stored = fromJson('{}');
export const storedPart = stored.pick('a').partial();
export const gatherer = collector();
export const gathered = gatherer.check(1, 'a', 'int');
export const value = checkValue(1, 'in:a,b|nullable');
export const schema = toJsonSchema(one);
export const operation = toOpenApi(one);
export const { parameters, requestBody } = operation;
export const attributes = htmlAttributes(one);
export const mistake = new RulesetError('');
export const refusal = new ValidationError({}, []);
export const caught = (error: unknown) => (isValidationError(error) ? error : undefined);
`;

const SERVER = `${SHARED}
import { validate } from 'ENTRY';

declare const request: never;
export const same = validate;
export const configured = validate.with({ format: 'problem' }).with({ checks: { even: ({ value }) => value > 0 } });
export const checked = validate.check(request, { a: 'required|file' });
export const settled = async () => await configured.check(request, many, { from: 'query' });
export const accepted = checked.then((outcome) => (outcome.ok ? outcome : undefined));
export const refused = checked.then((outcome) => (outcome.ok ? undefined : outcome));
`;

const FRAMEWORK = `${SERVER}
import { apiDocs, openApi } from 'ENTRY';

export const middleware = validate({ a: 'required|in:x,y', b: 'image' });
export const forQuery = configured(many, { from: 'query' });
export const forParams = validate({ id: 'int' }, { from: 'params' });
export const route = validate.route({ params: { id: 'int' }, body: many, responses: { 200: one.named('One'), 404: 'None' } });
export const routeData = route.data(request);
export const document = openApi({}, { info: { title: '', version: '' } });
export const docs = apiDocs({}, { info: document.info });
export const handed = middleware.data(request);
export const answering = validate.with({ onError: (failure, _request) => failure.status });
`;

const BY_ENTRY = {
  formgate: SHARED,
  'formgate/node': SERVER,
  'formgate/express': FRAMEWORK,
  'formgate/koa': FRAMEWORK,
  'formgate/browser': `
    import { bindForm, liveForm } from 'ENTRY';
    export const live = liveForm(document.forms[0]);
    export const bound = bindForm(document.forms[0], { a: 'required|in:x,y', b: 'file' });
    export const result = bound.check();
    export const passed = result.then((outcome) => (outcome.ok ? outcome : undefined));
    export const failed = result.then((outcome) => (outcome.ok ? undefined : outcome));
    export const { showErrors } = bound;`,
  'formgate/phone': "import { phone } from 'ENTRY'; export const plugins = [phone];",
  'formgate/locales': `
    import { en, fr } from 'ENTRY';
    export const locales = [en, fr];
    export const { messages } = fr;`,
};

export const exportingModules = () =>
  Object.entries(BY_ENTRY).map(([entry, code]) => ({
    entry,
    name: entry.replace('/', '-'),
    code: code.replaceAll('ENTRY', entry),
  }));
