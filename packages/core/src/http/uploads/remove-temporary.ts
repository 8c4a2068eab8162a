import { unlink } from 'node:fs/promises';

/** Never rejects: the request that it would fail is over. */
export const removeTemporary = (path: string): Promise<void> =>
  unlink(path).catch(({ code, message }: NodeJS.ErrnoException) => {
    if (code !== 'ENOENT') process.emitWarning(`formgate could not remove an upload: ${message}`);
  });
