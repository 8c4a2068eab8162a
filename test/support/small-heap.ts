// Checks the largest body that the default limits allow for each case that grows by items, and prints what passed.
import * as formgate from '../../packages/core/src/index.ts';
import { growingCases } from '../../packages/core/testing/growing.ts';

const [MOST_ITEMS, MOST_BYTES] = [500_000, 2 ** 20];

for (const [name, { by, rules, input }] of Object.entries(growingCases(formgate))) {
  if (by !== 'items') continue;
  const { length } = JSON.stringify(input(MOST_ITEMS));
  const size = Math.floor(MOST_ITEMS * Math.min(1, MOST_BYTES / length));
  const { ok } = await rules(size).checkAsync(JSON.parse(JSON.stringify(input(size))));
  if (ok) console.log(name);
}
