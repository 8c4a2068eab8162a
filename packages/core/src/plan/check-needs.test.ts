import { expect, test } from 'vitest';
import { check } from '../../testing/both-ways.ts';
import { needsOf } from './check-needs.ts';

const fromSource = (source) => new Function(`return ${source}`)();

test.each([
  ['({ value }) => value', ''],
  ['async({value:v,raw})=>v', ''],
  ['async function named({ value, get }, path) {}', 'get path'],
  ['({ check({ signal }) {} }).check', 'get signal'],
  ['request => request.value', ''],
  ['(r, path) => r.get("a") > r.value', 'get path'],
  ['(request) => other(request)', 'get signal'],
  ['(request) => ({ ...request }).value', 'get signal'],
  ['(request) => request["signal"]', 'get signal'],
  ['(request) => request?.signal', 'get signal'],
  ['(request) => request.hasOwnProperty("signal")', 'get signal'],
  ['({ value, ...rest }) => rest', 'get signal path'],
  ['({ /* signal */ value }) => value', 'get signal path'],
  ['({ value } = {}, path) => path', 'get signal path'],
  ['(...args) => args', 'get signal path'],
  ['function ({ value }) { return arguments[1] }', 'get signal path'],
  ['(function ({ value }) {}).bind()', 'get signal path'],
])('%s needs "%s"', (source, needs) => {
  const found = needsOf(fromSource(source));
  expect(['get', 'signal', 'path'].filter((name) => found[name]).join(' ')).toBe(needs);
});

test('a request that is copied and handed on is whole', () => {
  const inner = ({ value, get, signal }) => `${value} ${get('b')} ${signal.aborted}`;
  const outer = (request) => inner({ ...request, value: 'mine' });
  expect(check({ a: outer, b: 'int' }, { a: 1, b: '2' }).errors).toEqual({ a: ['mine 2 false'] });
});
