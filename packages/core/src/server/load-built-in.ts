import Module from 'node:module';

// webpack rewrites any call of createRequire that it can see.
export const requireFrom = (path: string): NodeJS.Require => Reflect.get(Module, 'createRequire')(path);

interface BuiltIns {
  'node:async_hooks': typeof import('node:async_hooks');
  'node:fs': typeof import('node:fs');
  'node:http': typeof import('node:http');
  'node:path': typeof import('node:path');
}

let load: ((name: string) => unknown) | undefined;

/** Importing one of these loads all of its parts, which every app would wait for and few need. */
export function loadBuiltIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] {
  // Before Node 20.16 there is only `require`.
  load ??= process.getBuiltinModule ?? requireFrom(process.execPath);
  return load(name) as BuiltIns[Name];
}
