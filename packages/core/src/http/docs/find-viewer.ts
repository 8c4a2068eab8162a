import { RulesetError } from '../../contracts/errors.ts';
import { loadBuiltIn, requireFrom } from '../../server/load-built-in.ts';

/** The file of the viewer's script: the one that was named, or that of the optional peer. */
export function findViewer(named: string | undefined): string {
  const { join, resolve } = loadBuiltIn('node:path');
  if (named !== undefined) {
    if (loadBuiltIn('node:fs').existsSync(named)) return resolve(named);
    throw new RulesetError(`option "viewer": there is no file "${named}"`);
  }
  // In a bundle, this file no longer stands beside its peers.
  for (const from of [import.meta.url, join(process.cwd(), 'index.js')]) {
    try {
      return requireFrom(from).resolve('rapidoc');
    } catch {}
  }
  throw new RulesetError('apiDocs() needs its viewer; run "npm install rapidoc". openApi() works without it');
}
