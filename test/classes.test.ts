import { model } from 'formgate';
import { fr } from 'formgate/locales';
import { describe, expect, test } from 'vitest';
import { loadDecorated } from './support/compile.ts';
import { form, send } from './support/requests.ts';
import { KOA } from './support/servers.ts';

describe.each(['standard', 'legacy'])('%s decorators', (style) => {
  const { Address, Named, User } = loadDecorated(style);

  test('the data is an instance, at every depth', () => {
    const user = model(User).parse({
      user_name: 'Mira',
      age: '7',
      home: { city: 'Oslo' },
      others: [{ city: 'Rome' }],
      admin: true,
    });
    expect(user).toEqual({ name: 'Mira', age: 7, role: 'user', home: { city: 'Oslo' }, others: [{ city: 'Rome' }] });
    expect([user, user.home, user.others[0]].map((one) => one.constructor)).toEqual([User, Address, Address]);
  });

  test('errors have outside names, labels and messages', () => {
    expect(model(User).check({ others: [{}] }).errors).toEqual({
      user_name: ['Who are you?'],
      'others.0.city': ['City is required'],
    });
  });

  test("the class's own validate runs once its fields pass, in the same language", () => {
    const rules = model(User, { locales: [fr], locale: 'fr' });
    expect(rules.check({ user_name: 'Mira', role: 'admin' }).errors).toEqual({
      age: [fr.messages.required.replace('{field}', 'age')],
    });
    expect(Object.keys(rules.check({ role: 'admin' }).errors)).toEqual(['user_name']);
  });

  test("a subclass's rules do not reach its parent", () => {
    expect(model(Named).parse({ user_name: 'Mira', age: 'x' })).toEqual({ name: 'Mira' });
  });

  test('a PATCH gains no initial value, and a kept key replaces no member', () => {
    expect({ ...model(User).partial().parse({ age: 1 }) }).toStrictEqual({ age: 1 });
    const user = model(User, { unknown: 'keep' }).parse({
      user_name: 'Mira',
      name: 7,
      validate: 1,
      initial: 1,
      more: 1,
    });
    expect([user.initial, typeof user.validate, user.more]).toEqual(['M', 'function', 1]);
  });

  test('on a route', async () => {
    const url = await KOA[1].serve(model(User), {}, (_, ctx) => ({ data: ctx.state.valid.initial }));
    expect((await send(url, form('user_name=Mira'))).data).toBe('M');
  });
});

test('a class without rules is a mistake', () => {
  expect(() => model(class {})).toThrow(/@rule/);
});
