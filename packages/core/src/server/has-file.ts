import { loadBuiltIn } from './load-built-in.ts';

/** The errors that a path can cause just by being what it is. */
const NOT_THERE = ['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'EACCES', 'EINVAL', 'ERR_INVALID_ARG_VALUE'];

function absent(error: unknown): false {
  if (NOT_THERE.includes((error as NodeJS.ErrnoException).code ?? '')) return false;
  throw error;
}

function isInside(root: string, path: string): boolean {
  const { sep } = loadBuiltIn('node:path');
  return path.startsWith(root.endsWith(sep) ? root : root + sep);
}

/**
 * An app may open the path as written, where `link/..` goes by the link's target, or resolve it first, where it does
 * not. Refusing `..` and a share on another host leaves one meaning.
 */
const isPlain = (path: string): boolean => path.length <= 4096 && !/(?:^|[\\/])\.\.(?:$|[\\/])|^[\\/]{2}/.test(path);

function hasFileNow(root: string, path: string): boolean {
  const { realpathSync, statSync } = loadBuiltIn('node:fs');
  const realRoot = realpathSync.native(root);
  try {
    const real = realpathSync.native(loadBuiltIn('node:path').resolve(root, path));
    return isInside(realRoot, real) && statSync(real).isFile();
  } catch (error) {
    return absent(error);
  }
}

async function hasFileLater(root: string, path: string): Promise<boolean> {
  const promises = await import('node:fs/promises');
  const realRoot = await promises.realpath(root);
  return promises
    .realpath(loadBuiltIn('node:path').resolve(root, path))
    .then(async (real) => isInside(realRoot, real) && (await promises.stat(real)).isFile())
    .catch(absent);
}

/**
 * Whether `path` is a file inside `root` once links are resolved. A root that does not exist is a fault of the server.
 */
export function hasFile(root: string, path: string, wait: boolean): boolean | Promise<boolean> {
  return isPlain(path) && (wait ? hasFileLater(root, path) : hasFileNow(root, path));
}
