import { expect, test, vi } from 'vitest';
import { ruleset } from '../index.ts';

test('where code generation is forbidden, closures take over', () => {
  const forbidden = vi.spyOn(globalThis, 'Function').mockImplementation(function forbid() {
    throw new EvalError('forbidden');
  });
  const data = [1, 2].map(() => ruleset({ 'a.*': 'int' }).parse({ a: ['1'] }));
  const attempts = forbidden.mock.calls.length;
  forbidden.mockRestore();
  // The compact build never tries.
  expect([data, attempts]).toEqual([[{ a: [1] }, { a: [1] }], import.meta.env.MODE === 'compact' ? 0 : 1]);
});
