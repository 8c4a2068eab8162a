import type { Readable } from 'node:stream';
import {
  type CheckValue,
  type CollectorMaker,
  checkValueWith,
  collectorWith,
  type FromJson,
  fromJsonWith,
  type Model,
  modelWith,
} from './api/makers.ts';
import { rulesetMaker } from './api/ruleset.ts';
import { IO, type Settings } from './notation/spec.ts';
import { serverIo } from './server/io.ts';
import type { RulesetMaker } from './types/ruleset.ts';

// All of `formgate`, with the server-only rules switched on.

declare global {
  namespace Formgate {
    interface Platform {
      readable: Readable;
    }
  }
}

export type { RequestFailure, RequestResult } from './http/reply/reply.ts';
export type { RequestOptions } from './http/settings/settings.ts';
export * from './shared-exports.ts';

const ON_SERVER: Settings = { [IO]: serverIo };

export const ruleset: RulesetMaker = rulesetMaker(ON_SERVER);
export const checkValue: CheckValue = checkValueWith(ON_SERVER);
export const collector: CollectorMaker = collectorWith(ON_SERVER);
export const fromJson: FromJson = fromJsonWith(ON_SERVER);
export const model: Model = modelWith(ON_SERVER);
