import { existsSync } from 'node:fs';
// Bundlers warn of `createRequire` when it is imported by name.
import Module from 'node:module';
import { join, resolve } from 'node:path';
import { RulesetError } from '../../contracts/errors.ts';

/** The file of the viewer's script: the one that was named, or that of the optional peer. */
export function findViewer(named: string | undefined): string {
  if (named !== undefined) {
    if (existsSync(named)) return resolve(named);
    throw new RulesetError(`option "viewer": there is no file "${named}"`);
  }
  // In a bundle, this file no longer stands beside its peers.
  for (const from of [import.meta.url, join(process.cwd(), 'index.js')]) {
    try {
      return Module.createRequire(from).resolve('rapidoc');
    } catch {}
  }
  throw new RulesetError('apiDocs() needs its viewer; run "npm install rapidoc". openApi() works without it');
}
