import { type BodyType, MEDIA_TYPES, type Source } from '../../contracts/route-options.ts';
import type { JsonSchema } from '../../contracts/rule.ts';
import { describeField } from '../../export/describe-field.ts';
import { describeBody, describingInline } from '../../export/open-api-body.ts';
import { describeParameters } from '../../export/open-api-parameters.ts';
import { describeRefusals } from '../../export/open-api-refusals.ts';
import type { OpenApiBody, OpenApiParameter } from '../../export/open-api-types.ts';
import { anyOfThese } from '../../export/schema-layout.ts';
import { loadBuiltIn } from '../../server/load-built-in.ts';
import type { Part, Route } from '../route/route.ts';
import { uploadLimits } from '../uploads/upload-limits.ts';
import type { Components } from './components.ts';
import type { FoundRoute } from './found-routes.ts';
import { paramsIn } from './path-templates.ts';

const both = (a: JsonSchema, b: JsonSchema): JsonSchema =>
  JSON.stringify(a) === JSON.stringify(b) ? a : { allOf: [a, b] };

/** Each `validate` of a route sees the whole body, so it must pass them all. */
function joinBodies(first: OpenApiBody | undefined, second: OpenApiBody): OpenApiBody {
  if (!first) return second;
  const isOffered = (type: string): boolean =>
    (type in first.content && type in second.content) || type === MEDIA_TYPES.multipart;
  const mediaOf = ({ content }: OpenApiBody, type: string): JsonSchema =>
    content[type] ?? Object.values(content).at(-1);
  const content = Object.keys({ ...first.content, ...second.content })
    .filter(isOffered)
    .map((type) => {
      const [a, b] = [mediaOf(first, type), mediaOf(second, type)];
      const encoding = (a.encoding ?? b.encoding) && { encoding: { ...a.encoding, ...b.encoding } };
      return [type, { schema: both(a.schema, b.schema), ...encoding }];
    });
  return { required: first.required || second.required, content: Object.fromEntries(content) };
}

/** A status that has several causes may have the body of any. */
function joinResponses(first: JsonSchema | undefined, second: JsonSchema): JsonSchema {
  if (!first) return second;
  const description = [...new Set([...first.description.split('; '), ...second.description.split('; ')])].join('; ');
  if (!first.content || !second.content) return { ...first, ...second, description };
  const schemasOf = (type: string): JsonSchema[] =>
    [first, second].flatMap(({ content }) => content[type]?.schema.anyOf ?? content[type]?.schema ?? []);
  const types = Object.keys({ ...first.content, ...second.content });
  return {
    description,
    content: Object.fromEntries(types.map((type) => [type, { schema: anyOfThese(schemasOf(type)) }])),
  };
}

/** One operation, put together from each `validate` that its requests pass. */
class Operation {
  private readonly parameters = new Map<string, OpenApiParameter>();
  private readonly responses: JsonSchema = {};
  private requestBody: OpenApiBody | undefined;

  constructor(
    private readonly found: FoundRoute,
    private readonly components: Components,
  ) {}

  private sourcesOf({ settings }: Part): readonly Source[] {
    return settings.from ?? [/^(?:get|head|delete)$/.test(this.found.method) ? 'query' : 'body'];
  }

  /** Those that every `validate` of the body reads, if any of them says. */
  private get bodyTypes(): readonly BodyType[] | undefined {
    const [first, ...others] = this.found.validators
      .flatMap(({ route }) => route.parts)
      .flatMap((part) =>
        this.sourcesOf(part).includes('body') && part.settings.bodyTypes ? [part.settings.bodyTypes] : [],
      );
    return first?.filter((type) => others.every((types) => types.includes(type)));
  }

  private addParameter(parameter: OpenApiParameter): void {
    const key = `${parameter.in} ${parameter.in === 'header' ? parameter.name.toLowerCase() : parameter.name}`;
    const known = this.parameters.get(key);
    const schema = known?.schema && parameter.schema && { schema: both(known.schema, parameter.schema) };
    this.parameters.set(key, { ...parameter, ...schema, required: parameter.required || known?.required === true });
  }

  /** `mountedAt` may call the path's parameters by other names than the route does. */
  private addPathParameters(object: JsonSchema, mountedAt: string): string[] {
    const [written, pieces] = [mountedAt.split('/'), this.found.path.split('/')];
    const described = describeParameters(object, 'params').filter(({ name }) => paramsIn(mountedAt).includes(name));
    for (const parameter of described) {
      const index = written.findIndex((piece) => paramsIn(piece).includes(parameter.name));
      const name = paramsIn(pieces[index] ?? '')[paramsIn(written[index]).indexOf(parameter.name)];
      if (name !== undefined) this.addParameter({ ...parameter, name });
    }
    return described.map(({ name }) => name);
  }

  private addPart(part: Part, route: Route, mountedAt: string): void {
    const { checker, settings } = part;
    const root = checker.outline;
    const sources = this.sourcesOf(part);
    const object = (): JsonSchema => describeField(root, describingInline(false));
    // Of a list of sources, the path holds what it names, and the first of the others the rest.
    const inPath = sources.includes('params') ? this.addPathParameters(object(), mountedAt) : [];
    const source = sources.find((one) => one !== 'params') ?? 'params';
    let body: OpenApiBody | undefined;
    if (source === 'body') {
      const json = (): JsonSchema => this.components.describe(root, 'input');
      body = describeBody(root, { ...settings, bodyTypes: this.bodyTypes }, { json, without: inPath });
      this.requestBody = joinBodies(this.requestBody, body);
    } else if (source !== 'params') {
      for (const parameter of describeParameters(object(), source))
        if (!inPath.includes(parameter.name)) this.addParameter(parameter);
    }
    const refusals = describeRefusals(source, body, uploadLimits(settings, root), route.main.settings.format);
    // Nobody can say what `onError` sends, unless the route names a format too.
    const isKnown = !route.onError || route.main.settings.format !== undefined;
    for (const [status, { description, content }] of Object.entries(refusals)) {
      this.responses[status] = joinResponses(this.responses[status], {
        description,
        ...(isKnown && { content }),
      });
    }
  }

  private addReplies({ replies }: Route): void {
    for (const [status, reply] of replies) {
      const schema = typeof reply === 'string' ? undefined : this.components.describe(reply.outline, 'output');
      const response = schema
        ? {
            description: schema.description ?? loadBuiltIn('node:http').STATUS_CODES[status] ?? 'Any other reply',
            content: { [MEDIA_TYPES.json]: { schema } },
          }
        : { description: reply };
      this.responses[status] = joinResponses(this.responses[status], response);
    }
  }

  describe(): JsonSchema {
    const { validators, path } = this.found;
    for (const mounted of validators)
      for (const part of mounted.route.parts) this.addPart(part, mounted.route, mounted.path);
    for (const { route } of validators) this.addReplies(route);
    const inPath = paramsIn(path).map(
      (name) => this.parameters.get(`path ${name}`) ?? { name, in: 'path', required: true, schema: { type: 'string' } },
    );
    const parameters = [...inPath, ...[...this.parameters.values()].filter((parameter) => parameter.in !== 'path')];
    const { responses, requestBody } = this;
    if (!Object.keys(responses).some((status) => /^[123d]/.test(status)))
      responses.default = { description: 'What the handler answers' };
    return {
      ...Object.assign({}, ...validators.map(({ route }) => route.operation)),
      ...(parameters.length > 0 && { parameters }),
      ...(requestBody && { requestBody }),
      responses,
    };
  }
}

export const describeOperation = (found: FoundRoute, components: Components): JsonSchema =>
  new Operation(found, components).describe();
