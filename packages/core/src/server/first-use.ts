/** Thrown by code that cannot wait, when it needs a library that is not loaded yet: wait for `load`, and try again. */
export class NotLoaded {
  constructor(readonly load: () => Promise<unknown>) {}
}

/** A library that few requests need. `get` throws `NotLoaded` until `load` has finished. */
export function onFirstUse<Library>(fetch: () => Promise<Library>): { load(): Promise<void>; get(): Library } {
  let library: Library | undefined;
  const load = async (): Promise<void> => {
    library ??= await fetch();
  };
  return {
    load,
    get() {
      if (library === undefined) throw new NotLoaded(load);
      return library;
    },
  };
}
