import { at, RulesetError } from '../contracts/errors.ts';
import type { Options } from '../contracts/options.ts';
import { parsePath, writePath } from '../contracts/path.ts';
import { isRecord } from '../values/records.ts';
import { isSchema, readDefinition, readRules } from './read-definition.ts';
import {
  descriptorOf,
  type FieldDetails,
  type FieldSpec,
  type RuleSpec,
  rulesetSpec,
  type ShapeCall,
  type ShapeSpec,
} from './spec.ts';

function nested(definition: unknown, options: Options): RuleSpec[] {
  const descriptor = descriptorOf(definition);
  const ruleset = descriptor?.kind === 'ruleset' ? descriptor : rulesetSpec(readDefinition(definition, options));
  return [{ kind: 'nested', ruleset }];
}

/** Inside a shape, a plain map of rules is a ruleset. */
function readPart(rules: unknown, options: Options): FieldSpec {
  const details: FieldDetails = {};
  const specs = [rules].flat().flatMap((rule) => {
    const isMap = isRecord(rule) && !descriptorOf(rule) && !isSchema(rule);
    return isMap ? nested(rule, options) : readRules(rule, options, details);
  });
  return { kind: 'field', path: [], rules: specs, ...details };
}

function readVariant(tag: unknown, branches: unknown, options: Options): ShapeSpec {
  if (typeof tag !== 'string' || !tag || !isRecord(branches) || descriptorOf(branches))
    throw new RulesetError("write variant('type', { a: rules, b: rules })");
  parsePath(writePath([tag]));
  const parts = Object.entries(branches).map(([name, definition]): FieldSpec => {
    const rules = at(`variant "${name}"`, () => nested(definition, options));
    return { kind: 'field', path: [], rules };
  });
  return { kind: 'variant', tag, names: Object.keys(branches), parts };
}

export function readShape(call: ShapeCall, options: Options): ShapeSpec {
  const { kind } = call;
  const readAll = (all: readonly unknown[]): FieldSpec[] =>
    at(`${kind}()`, () => all.map((one) => readPart(one, options)));
  const shape: ShapeSpec =
    kind === 'variant'
      ? readVariant(call.tag, call.branches, options)
      : { kind, parts: readAll(kind === 'anyOf' ? call.branches : kind === 'tuple' ? call.positions : [call.rules]) };
  if (shape.parts.length === 0) throw new RulesetError(`${kind}() needs some rules`);
  if (kind !== 'tuple' && shape.parts.some(({ on }) => on))
    throw new RulesetError(`on() inside ${kind}() has no meaning; put it on the field`);
  return shape;
}
