import { fr, zhCN } from 'formgate/locales';
import { checkValue, collector, field, fromJson, model, ruleset, transform, validate, when } from 'formgate/node';
import { expect, test } from 'vitest';
import { png } from '../packages/core/testing/images.ts';
import { loadDecorated } from './support/compile.ts';
import { file, form, multipart, send } from './support/requests.ts';
import { listen } from './support/servers.ts';

// The typical job of each of the nine libraries in docs/from-go.md.

const { User } = loadDecorated('standard');
const failed = (result) => result.issues.map(({ field, rule }) => `${field}:${rule}`);

test('gostalt/validate: check a request against a list of rules, and respond', async () => {
  const rules = [
    { param: 'forename', check: 'required' },
    { param: 'forename', check: 'maxLength', options: { length: 5 } },
    { param: 'email', check: 'email' },
    { param: 'born', check: 'date', options: { formats: ['02.01.2006'] } },
    {
      param: 'code',
      check: ({ value }, param, { wanted }) => value === wanted || new Error(`${param} is wrong`),
      options: { wanted: 'x' },
    },
  ];
  const url = await listen(async (req, res) =>
    validate.respond(res, (await validate.check(req, rules, { skipOnEmpty: false })).errors),
  );
  expect((await send(url, form('forename=Miranda&born=04.03.2025'))).json).toEqual({
    errors: [
      {
        forename: ['forename must be at most 5 characters long'],
        email: ['email must be a valid email address'],
        code: ['code is wrong'],
      },
    ],
  });
});

test('gookit/validate: filter, check by scene and bind safe data', async () => {
  const v = validate.with({ labels: { name: 'User name' }, messages: { minLen: '{field} needs {min}' } });
  const rules = ruleset(
    {
      name: 'trim|required|min_len:4',
      age: 'toInt|int:1,99',
      ids: 'str2ints',
      'tags.*': 'isAlpha',
      pic: 'isImage:png',
    },
    { scenes: { create: ['name', 'age', 'ids', 'tags', 'pic'], update: ['name'] } },
  );
  const url = await listen(async (req, res) =>
    res.end(JSON.stringify(await v.check(req, rules, { scene: req.url.slice(1) }))),
  );
  const request = (name) =>
    multipart([
      ...Object.entries({ name, age: '7', ids: '1,2', tags: 'a', admin: '1' }).map(([key, content]) => ({
        name: key,
        content,
      })),
      file('pic', png()),
    ]);
  expect(JSON.parse((await send(`${url}/create`, request(' Mira '))).text).data).toMatchObject({
    name: 'Mira',
    age: 7,
    ids: [1, 2],
    tags: ['a'],
    pic: { type: 'image/png' },
  });
  expect(JSON.parse((await send(`${url}/update`, request('Mi'))).text).errors).toEqual({ name: ['User name needs 4'] });
});

test('maxim2266/vald: packs over a getter, with a consumer and the first error only', () => {
  const common = ruleset({ host: ['required', transform((host) => host.toLowerCase())], port: 'port|default:80' });
  const rules = ruleset([common, when('user', { password: 'required' })], { stopOn: 'first' });
  const consumed = {};
  rules.parse((name) => ({ host: 'A.test' })[name], {
    onValid: (path, value) => Object.assign(consumed, { [path]: value }),
  });
  expect(consumed).toEqual({ host: 'a.test', port: 80 });
  expect(failed(rules.check((name) => ({ host: 'a', port: 'x', user: 'me' })[name]))).toEqual(['port:int']);
});

test('ONSdigital/go-ns: rules from a JSON file and a registry, with faults apart from field errors', () => {
  const stored =
    '[{"id":"search","rules":[{"name":"not_empty"},{"name":"min_length","value":3},{"name":"must_not_equal","value":"all"},{"name":"known"}]}]';
  const rules = fromJson(stored, { checks: { known: ({ value }) => JSON.parse(value) === true } });
  expect([{}, { search: 'all' }, { search: 'false' }].flatMap((input) => failed(rules.check(input)))).toEqual([
    'search:required',
    'search:ne',
    'search:known',
  ]);
  expect(() => rules.check({ search: 'broken' })).toThrow(SyntaxError);
});

test('validator-go: a fluent schema in French, with the valid fields beside the errors', () => {
  const rules = ruleset(
    { user: field().required().uname(), age: field().int().btw(18, 99), day: field().wDay(), note: field() },
    { locales: [fr], locale: 'fr' },
  );
  const result = rules.check({ user: 'mira_7', age: 7, day: '2025-03-04', note: 'hi' });
  expect(result.data).toEqual({ user: 'mira_7', day: '2025-03-04', note: 'hi' });
  expect(result.errors).toEqual({
    age: [fr.messages.between.replace('{field}', 'age').replace('{min|date}', 18).replace('{max|date}', 99)],
  });
});

test('goindow/validator: rules by scene for several attributes, in Chinese', () => {
  const rules = ruleset(
    [
      { param: ['name', 'mobile'], check: 'required', on: 'create' },
      { param: 'mobile', check: 'cnMobile', message: '手机号不对' },
      { param: 'price', check: 'fractional|positive|max:10', on: ['create', 'update'] },
    ],
    { locales: [zhCN], locale: 'zh' },
  );
  expect(rules.scene('create').check({ mobile: '123' }).errors).toEqual({
    name: [zhCN.messages.required.replace('{field}', 'name')],
    mobile: ['手机号不对'],
  });
  expect(failed(rules.scene('update').check({ price: -1.5 }))).toEqual(['price:positive']);
});

test('beego: direct calls that gather errors, and a struct with tags and its own check', () => {
  const v = collector({ messages: { required: 'Can not be empty' } });
  v.check('', 'name', 'required');
  v.check(150, 'age', 'int|range:0,140');
  expect(v.errors).toEqual({ name: ['Can not be empty'], age: ['age must be between 0 and 140'] });
  expect(failed(model(User).check({ user_name: 'Mira', role: 'admin', age: 7 }))).toEqual(['age:min']);
});

test('ozzo-validation: values, Each, By with a context, Skip, and errors on one line', () => {
  expect(checkValue('example', 'required|lengthBetween:5,100|isURL').issues[0].rule).toBe('url');
  const rules = ruleset({
    'mails.*': 'isEmail',
    state: ({ value, context }) => context.states.includes(value),
    zip: 'required|skip|digits',
    day: 'date|min:2025-01-01',
  });
  expect(() =>
    rules.parse(
      { mails: ['a@b.co', 'x'], state: 'XX', zip: 'n/a', day: '2024-01-01' },
      { context: { states: ['VA'] } },
    ),
  ).toThrow(
    'mails.1: mails.1 must be a valid email address; state: state is not valid; day: day must not be before 2025-01-01',
  );
});

test('dmitrymomot/gokit: tags with labels and outside names, a translator, separators and a subset', () => {
  const translate = ({ rule, field }) => `validation.${rule}:${field}`;
  expect(model(User, { translate }).check({ user_name: 'M', others: [{}] }).errors).toEqual({
    user_name: ['validation.minLength:user_name'],
    'others.0.city': ['validation.required:others.0.city'],
  });
  const make = ruleset.with({ separators: { rule: ';', param: ':', list: ',' }, only: ['required', 'in'] });
  expect(failed(make({ a: 'required;in:x|y,z' }).check({ a: 'x' }))).toEqual(['a:in']);
  expect(() => make({ a: 'email' })).toThrow(/"only"/);
});
