import { anything, checkShapes, listOf, ofType, type Shape } from '../../contracts/check-options.ts';
import { at, RulesetError } from '../../contracts/errors.ts';
import type { Options } from '../../contracts/options.ts';
import { SOURCES, type Source } from '../../contracts/route-options.ts';
import { isSchema, toRulesetSpec } from '../../notation/read-definition.ts';
import { descriptorOf, type RulesetSpec } from '../../notation/spec.ts';
import { Checker } from '../../run/checker.ts';
import { type Fields, isRecord } from '../../values/records.ts';
import { type MiddlewareOptions, readSettings } from '../settings/settings.ts';
import { forReplies } from './reply-rules.ts';
import type { DeclaredReply, Part, Route } from './route.ts';

export type AnyOptions = MiddlewareOptions & Pick<Partial<Route>, 'onError'>;

const syntaxOf = ({ checks, filters, plugins, only, except, separators }: Options): Options => ({
  checks,
  filters,
  plugins,
  only,
  except,
  separators,
});

/** The rules as a spec. Only the options that decide how they are read go into it; the rest are the call's. */
export const specOf = (rules: unknown, options: Options, defaults: Options): RulesetSpec =>
  toRulesetSpec(rules, syntaxOf(options), defaults);

function makePart(rules: unknown, options: AnyOptions, defaults: AnyOptions): Part {
  const spec = specOf(rules, options, defaults);
  const checker = new Checker(spec, options);
  const all: AnyOptions = checker.options;
  // Rules that need a scene and have none are a mistake to hear of now.
  if (typeof all.scene !== 'function') checker.planFor();
  let closures: Checker | undefined;
  return {
    checker,
    forDryRuns() {
      closures ??= new Checker(spec, { ...options, jit: false });
      return closures;
    },
    settings: readSettings(all),
    place: typeof all.from === 'string' ? all.from : 'body',
  };
}

function routeWith(parts: Part[], main: Part, options: AnyOptions): Route {
  const { live: isLive, onError }: AnyOptions = main.checker.options;
  const live = options.live ?? (isLive ? 'inherited' : false);
  return { parts, main, isWhole: false, call: undefined, live, onError, replies: new Map(), operation: {} };
}

/** The route of `validate(rules)`. */
export function makeRoute(rules: unknown, options: AnyOptions, defaults: AnyOptions): Route {
  const part = makePart(rules, options, defaults);
  return routeWith([part], part, options);
}

const text = ofType('string');
const object: Shape = [isRecord, 'an object'];

const DECLARATION_SHAPES: Record<string, Shape> = {
  ...Object.fromEntries(SOURCES.map((source) => [source, anything])),
  responses: object,
  summary: text,
  description: text,
  operationId: text,
  tags: listOf(text),
  deprecated: ofType('boolean'),
  security: listOf(object),
  servers: listOf(object),
  externalDocs: object,
  callbacks: object,
};

/** Labels and messages may go by the name that a field has in the route's errors, such as `query.page`. */
function byPart<T>(table: Readonly<Record<string, T>> | undefined, source: Source): Record<string, T> | undefined {
  const own = Object.entries(table ?? {}).filter(([path]) => source !== 'body' && path.startsWith(`${source}.`));
  return (
    table && { ...table, ...Object.fromEntries(own.map(([path, value]) => [path.slice(source.length + 1), value])) }
  );
}

const optionsFor = (source: Source, options: AnyOptions): AnyOptions => ({
  ...options,
  labels: byPart(options.labels, source),
  fieldMessages: byPart(options.fieldMessages, source),
  from: source,
});

const NO_SCENES = { scene: undefined, scenes: undefined };

function makeReply(status: string, rules: unknown, options: AnyOptions, defaults: AnyOptions): DeclaredReply {
  if (!/^(?:[1-5](?:\d\d|XX)|default)$/.test(status))
    throw new RulesetError('a reply goes by its status, such as 200, or by "4XX" or "default"');
  if (typeof rules === 'string') return rules;
  const { now, timeZone, context, jit } = options;
  if (Array.isArray(rules) && rules.length === 1 && (descriptorOf(rules[0])?.kind === 'ruleset' || isSchema(rules[0])))
    throw new RulesetError(
      "[rules] is the list notation, and means one object; for an array of them write { '*': rules }",
    );
  const spec = forReplies(specOf(rules, options, { ...defaults, ...NO_SCENES, onValid: undefined }));
  const checker = new Checker(spec, {
    ...syntaxOf(options),
    now,
    timeZone,
    context,
    jit,
    strict: true,
    unknown: 'strip',
  });
  if (typeof checker.options.scene !== 'function') checker.planFor();
  return checker;
}

/** The route of `validate.route(declaration)`. */
export function makeWholeRoute(declaration: unknown, options: AnyOptions, defaults: AnyOptions): Route {
  if (!isRecord(declaration))
    throw new RulesetError('validate.route() takes an object such as { params, query, body, responses }');
  if (options.from !== undefined)
    throw new RulesetError('validate.route() has no option "from"; its parts say where the input is');
  const known = Object.entries(declaration).filter(([key]) => !key.startsWith('x-'));
  at('validate.route()', () => checkShapes(Object.fromEntries(known), DECLARATION_SHAPES));

  const sources = SOURCES.filter((source) => declaration[source] !== undefined);
  const mainSource = (['body', 'query'] as const).find((source) => sources.includes(source)) ?? sources[0];
  const partFor = (source: Source, rules: unknown): Part => {
    const [own, shared] = [optionsFor(source, options), optionsFor(source, defaults)];
    if (source === mainSource) return makePart(rules, own, shared);
    // As a default, a scene goes only for rules that have scenes.
    return makePart(rules, { ...own, ...NO_SCENES }, { ...shared, ...NO_SCENES, scene: own.scene ?? shared.scene });
  };
  const parts = sources.map((source) => at(source, () => partFor(source, declaration[source])));
  const replies = Object.entries((declaration.responses ?? {}) as Fields).map(
    ([status, rules]) =>
      [status, at(`responses.${status}`, () => makeReply(status, rules, options, defaults))] as const,
  );
  const words = Object.entries(declaration).filter(([key]) => ![...SOURCES, 'responses'].includes(key));
  return {
    ...routeWith(parts, parts.find(({ place }) => place === mainSource) ?? partFor('headers', {}), options),
    isWhole: true,
    replies: new Map(replies),
    operation: Object.fromEntries(words),
  };
}
