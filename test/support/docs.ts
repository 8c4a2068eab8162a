import { readdirSync, readFileSync } from 'node:fs';

const root = new URL('../../', import.meta.url);

export const pages = () =>
  [
    'README.md',
    ...readdirSync(new URL('docs', root))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ].map((path) => ({
    path,
    url: new URL(path, root),
    text: readFileSync(new URL(path, root), 'utf8'),
  }));

/** What a sample may use without making it. Each is added only to a sample that does not declare it. */
const GIVEN = {
  app: "import('express').Express",
  handler: "import('express').RequestHandler",
  posts: '{ change(id: number, changes: object): Promise<{ title: string; hash: string } | undefined> }',
  users: '{ has(name: string, signal?: AbortSignal): Promise<boolean> }',
};

/** Each block of TypeScript in the docs, as a module of its own. */
export function samplesInDocs() {
  return pages().flatMap(({ path, text }) =>
    [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => {
      const given = Object.entries(GIVEN).filter(([name]) => !code.includes(`const ${name} `));
      return {
        name: `${path.replace(/\W/g, '-')}-${index + 1}`,
        code: `${code}\n${given.map(([name, type]) => `declare const ${name}: ${type};`).join('\n')}\nexport {};`,
      };
    }),
  );
}
