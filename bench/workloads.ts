// The inputs. Each pool has 256, made by JSON.parse as a request's would be.

export const POOL = 256;
export const SKU = /^[A-Z]{3}-\d{4}$/;
export const ROLES = ['user', 'editor', 'admin'] as const;

/** A sign-up's field names. Variant 0 has the plain ones; the others are for a process with many rulesets. */
export function namesOf(
  variant: number,
): Record<'name' | 'email' | 'password' | 'age' | 'role' | 'website' | 'news', string> {
  const suffix = variant === 0 ? '' : `_${variant}`;
  const names = ['name', 'email', 'password', 'age', 'role', 'website', 'news'];
  return Object.fromEntries(names.map((name) => [name, name + suffix])) as never;
}

export const NAMES = ['Mira', 'Jean-Luc Moreau', 'Li Wei', 'Olga Petrova', 'Sam', 'Amara Okafor', 'Zoë Adams'];
const HOSTS = ['example.com', 'mail.example.org', 'my-company.example.co.uk', 'uni.example.edu', 'example.io'];
export const pick = <T>(list: readonly T[], index: number): T => list[index % list.length];

const emailOf = (i: number): string =>
  `${pick(['mira', 'jl.moreau', 'Li.Wei', 'olga+shop', 'sam_', 'a.okafor'], i)}${i}@${pick(HOSTS, i)}`;

export function signup(i: number, variant = 0): Record<string, unknown> {
  const names = namesOf(variant);
  return {
    [names.name]: pick(NAMES, i),
    [names.email]: emailOf(i),
    [names.password]: `correct-horse-${i * 7919}`,
    [names.age]: 18 + (i % 80),
    [names.role]: pick(ROLES, i),
    ...(i % 2 === 0 && {
      [names.website]: `https://${pick(HOSTS, i)}${pick(['', '/', `/people/${i}`, `/about?ref=${i}`], i / 2)}`,
    }),
    [names.news]: i % 3 === 0,
  };
}

export function invalid(i: number): Record<string, unknown> {
  const email = pick([`mira${i}`, `mira${i}@`, `mira${i}.example.com`, `@example${i}.com`], i);
  return { ...signup(i), email, password: `pw${i}`, age: i % 2 ? i % 18 : 121 + i };
}

export const asText = (data: object): Record<string, string> =>
  Object.fromEntries(Object.entries(data).map(([key, value]) => [key, String(value)]));

export function order(i: number): { customer: object; items: object[] } & Record<string, unknown> {
  const item = (_: unknown, j: number): object => ({
    sku: `${pick(['ABC', 'XYZ', 'QRS'], i + j)}-${1000 + ((i * 131 + j * 17) % 9000)}`,
    quantity: 1 + ((i + j) % 9),
    price: (199 + ((i * 37 + j * 101) % 9000)) / 100,
  });
  return { customer: { name: pick(NAMES, i), email: emailOf(i) }, items: Array.from({ length: 100 }, item) };
}

export const pool = (make: (i: number) => object): Record<string, unknown>[] =>
  Array.from({ length: POOL }, (_, i) => JSON.parse(JSON.stringify(make(i))));
