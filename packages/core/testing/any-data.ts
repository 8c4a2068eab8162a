import fc from 'fast-check';

// Inputs that nearly fit the rulesets of any-rulesets.ts, by the keys that it explains.

const HOSTILE = [
  null,
  '',
  ' ',
  [],
  {},
  [[]],
  true,
  1e308,
  '\0',
  { toString: 1, valueOf: 1 },
  { constructor: null, length: 2 },
  JSON.parse('{"__proto__":{"secret":1}}'),
];

/** Made from one seed, since hundreds of arbitraries for each input would take most of a property's time. */
function dataFrom(seed) {
  let state = seed;
  const below = (count) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const pick = (...values) => values[below(values.length)];
  const mostly = (make) => (below(25) === 0 ? pick(...HOSTILE) : make());
  const inTen = (times, make) => (below(10) < times ? make() : undefined);
  const listOf = (most, make) => Array.from({ length: below(most + 1) }, make);
  const number = () => mostly(() => pick(1, 2, 2, 3, '2', ' 3'));
  const text = () => mostly(() => pick('DE', 'DE', 'de', ' de', 'd-e', 'FR', '<b>'));

  function object(depth) {
    const inner = () => (depth === 0 ? { t: text(), n: number() } : mostly(() => object(depth - 1)));
    const either = () => pick(number, text, inner)();
    return {
      ...Object.fromEntries(['t', 'u', 'u_confirmation'].map((key) => [key, inTen(8, text)])),
      ...Object.fromEntries(['n', 'k', 'f'].map((key) => [key, inTen(8, number)])),
      ...Object.fromEntries(['x', 'x_confirmation', 'w', 'secret'].map((key) => [key, inTen(2, text)])),
      d: inTen(8, () => mostly(() => pick('2024-02-29', '2019-12-31T10:00:00Z', '4 Mar 2025'))),
      s: inTen(8, () => mostly(() => listOf(3, number))),
      o: inTen(7, inner),
      r: inTen(4, inner),
      l: inTen(7, () => mostly(() => listOf(2, inner))),
      m: inTen(3, () => ({ p: inner(), q: inTen(5, inner) })),
      c: inTen(6, either),
      e: inTen(2, () => listOf(2, either)),
      p: inTen(4, inner),
      q: inTen(2, () => listOf(2, inner)),
      g: inTen(3, () => mostly(() => listOf(3, either))),
    };
  }
  // Through JSON, as a request's is.
  return JSON.parse(JSON.stringify(object(1 + below(2))));
}

export const anyData = fc.noShrink(fc.noBias(fc.nat())).map(dataFrom);

/** The same data as a form's pairs. */
export function toForm(data) {
  const pairsOf = (value, name) =>
    typeof value === 'object' && value !== null
      ? Object.entries(value).flatMap(([key, part]) => pairsOf(part, name ? `${name}[${key}]` : key))
      : [[name, value ?? '']];
  return new URLSearchParams(pairsOf(data, ''));
}
