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
import type { RulesetMaker } from './types/ruleset.ts';

export * from './shared-exports.ts';

export const ruleset: RulesetMaker = /* @__PURE__ */ rulesetMaker({});
export const checkValue: CheckValue = /* @__PURE__ */ checkValueWith({});
export const collector: CollectorMaker = /* @__PURE__ */ collectorWith({});
export const fromJson: FromJson = /* @__PURE__ */ fromJsonWith({});
export const model: Model = /* @__PURE__ */ modelWith({});
