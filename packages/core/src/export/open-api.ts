import { type RouteOptions, readLimits, routeShapes } from '../contracts/route-options.ts';
import type { Definition } from '../types/notation.ts';
import { describeField } from './describe-field.ts';
import { describeBody, describingInline } from './open-api-body.ts';
import { describeParameters } from './open-api-parameters.ts';
import { describeRefusals } from './open-api-refusals.ts';
import type { OpenApiOperation } from './open-api-types.ts';
import { checkerOf } from './outline.ts';

/**
 * Part of an OpenAPI 3.1 operation: its request and the replies that `validate` itself may give. It takes the route's
 * options. `from` is the body by default, and of a list the first is described.
 *
 * @example const { requestBody, responses } = toOpenApi(signup);
 */
export function toOpenApi(rules: Definition, options: RouteOptions = {}): OpenApiOperation {
  const checker = checkerOf(rules, options, routeShapes());
  const root = checker.outline;
  const [source] = [options.from ?? 'body'].flat();
  const requestBody = source === 'body' ? describeBody(root, options) : undefined;
  const responses = describeRefusals(source, requestBody, readLimits(checker.options.limits), options.format);
  if (source === 'body') return { requestBody, responses };
  return { parameters: describeParameters(describeField(root, describingInline(false)), source), responses };
}
