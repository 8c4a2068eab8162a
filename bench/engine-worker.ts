// One contender on one workload. It checks its answers, then times a slice whenever it is asked.
import { deepStrictEqual, ok } from 'node:assert';
import type { Check, Contender, Input } from './contender.ts';
import { ROUTES, type Route, type RouteName } from './routes.ts';
import { asText, invalid, order, POOL, pool, signup } from './workloads.ts';

const [name, workload] = process.argv.slice(2);
const [module, flavour] = name.split(':');
const contender: Contender = (await import(`./contenders/${module}.ts`)).default(flavour);
const RULESETS = 200;

async function expectData(check: Check, input: Input, data: object): Promise<void> {
  const result = await check(structuredClone(input));
  deepStrictEqual(
    [contender.errorsOf(result), JSON.parse(JSON.stringify(contender.dataOf(result, input)))],
    [undefined, JSON.parse(JSON.stringify(data))],
  );
}

async function expectErrors(check: Check, input: Input, fields: string[]): Promise<void> {
  const errors = contender.errorsOf(await check(structuredClone(input))) ?? [];
  deepStrictEqual([...new Set(Array.from(errors, contender.fieldOf))].sort(), fields);
  for (const error of errors) ok(contender.messageOf(error));
}

async function prepareRoute(
  check: Check,
  { input, data = (same) => same, bad }: Route,
): Promise<{ checks: Check[]; inputs: Input[] }> {
  const inputs = pool(input);
  for (const one of inputs) await expectData(check, { ...one, admin: 1 }, data(one));
  await expectErrors(check, ...bad);
  return { checks: Array(POOL).fill(check), inputs };
}

/** The check for each input of a pool, once all give the right answers. */
async function prepare(): Promise<{ checks: Check[]; inputs: Input[] }> {
  const route = contender.routes[workload as RouteName];
  if (route) return prepareRoute(route(), ROUTES[workload as RouteName]);
  const isText = workload === 'form';
  const check = workload === 'order' ? contender.order() : contender.signup(0, isText);
  const checks: Check[] = Array(POOL).fill(check);
  if (workload === 'order') {
    const stray = order(0);
    await expectData(check, { ...stray, admin: 1, items: stray.items.map((item) => ({ ...item, admin: 1 })) }, stray);
    await expectErrors(check, { ...stray, items: [{ sku: 'abc', quantity: 1.5, price: -1 }] }, [
      'items.0.price',
      'items.0.quantity',
      'items.0.sku',
    ]);
    for (const input of pool(order)) await expectData(check, input, input);
    return { checks, inputs: pool(order) };
  }
  const sent = (i: number): Input => (isText ? asText(signup(i)) : signup(i));
  for (let i = 0; i < POOL; i++) {
    await expectData(check, { ...sent(i), ...(i === 0 && { admin: '1' }) }, signup(i));
    if (workload === 'invalid') await expectErrors(check, invalid(i), ['age', 'email', 'password']);
  }
  if (workload === 'no-url') return { checks, inputs: pool((i) => ({ ...signup(i), website: undefined })) };
  if (workload !== 'among' && workload !== 'rotating')
    return { checks, inputs: pool(workload === 'invalid' ? invalid : sent) };

  // As in a real app, the library's shared code has seen many shapes before any one is timed.
  const all = Array.from({ length: RULESETS }, (_, variant) => (variant ? contender.signup(variant, false) : check));
  const mixed = { checks: checks.map((_, i) => all[i % RULESETS]), inputs: pool((i) => signup(i, i % RULESETS)) };
  for (let i = 0; i < POOL; i++) await expectData(mixed.checks[i], mixed.inputs[i], mixed.inputs[i]);
  await time(mixed.checks, mixed.inputs, 5000);
  return workload === 'rotating' ? mixed : { checks, inputs: pool(signup) };
}

// Results are kept for a while and their messages read, so that none of the work can be optimised away.
const kept: unknown[] = Array(16);
let consumed = 0;

function consume(result: unknown, i: number): void {
  kept[i & 15] = result;
  const errors = contender.errorsOf(result);
  if (errors) for (let j = 0; j < errors.length; j++) consumed += contender.messageOf(errors[j]).length;
}

function pass(checks: Check[], inputs: Input[]): void {
  for (let i = 0; i < POOL; i++) consume(checks[i](inputs[i]), i);
}

/** Checks a second. */
async function time(checks: Check[], inputs: Input[], milliseconds: number): Promise<number> {
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < milliseconds) {
    if (contender.isAsync || workload === 'async') consume(await checks[count % POOL](inputs[count % POOL]), count++);
    else {
      pass(checks, inputs);
      count += POOL;
    }
  }
  return (count * 1000) / (performance.now() - start);
}

let made = 0;

/** Rulesets a second, each made and used once. */
async function timeMaking(milliseconds: number): Promise<number> {
  const [start, first] = [performance.now(), made];
  while (performance.now() - start < milliseconds)
    consume(await contender.signup(++made, false)(signup(0, made)), made);
  return ((made - first) * 1000) / (performance.now() - start);
}

// A contender that has no way to say a workload's rules sits it out.
const canRun = !(workload in ROUTES) || workload in contender.routes;
const { checks, inputs } = canRun ? await prepare() : { checks: [], inputs: [] };
process.on('message', async (milliseconds: number) => {
  process.send?.({
    rate: await (workload === 'making' ? timeMaking(milliseconds) : time(checks, inputs, milliseconds)),
    consumed,
  });
});
process.send?.({ canRun });
