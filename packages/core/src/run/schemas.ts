import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Key } from '../contracts/path.ts';
import type { IssueTemplate } from '../messages/description.ts';
import type { ForeignNode, PlanNode, SchemasAction } from '../plan/nodes.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { isPromise } from '../values/records.ts';
import type { Place, PlaceKey } from './place.ts';
import type { Run } from './run.ts';
import { ignoreRejection } from './waiting.ts';

/** `template` is that of the schema that refused a value. */
export interface Refusal {
  issues: readonly StandardSchemaV1.Issue[];
  template: IssueTemplate;
}

/** What a field's Standard Schemas made of a value. */
export type Parsed = { value: unknown; issues?: undefined } | Refusal;

function parseFrom(action: SchemasAction, index: number, input: unknown): Parsed | Promise<Parsed> {
  const { schema, template } = action.schemas[index];
  const goOn = (result: StandardSchemaV1.Result<unknown>): Parsed | Promise<Parsed> => {
    if (result.issues) return { issues: result.issues, template };
    return index + 1 < action.schemas.length ? parseFrom(action, index + 1, result.value) : result;
  };
  const result = schema['~standard'].validate(input);
  return isPromise(result) ? Promise.resolve(result).then(goOn) : goOn(result);
}

/** Noted for a promise that the walk is already waiting for. */
const TAKEN = Promise.resolve();

/** An object may have been copied on its way here, and its position is then enough to tell it by. */
const identityOf = (input: unknown): unknown => (typeof input === 'object' ? null : input);

/** Runs a field's schemas. Those that give a field its value run once, whether the walk or another field asks first. */
export function parse(
  action: SchemasAction,
  node: PlanNode,
  input: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
): Parsed | Promise<Parsed> {
  if (node.kind !== 'foreign') return parseFrom(action, 0, input);
  const noted = run.workspace?.notes.find(parent, key, action.id, identityOf(input));
  if (noted) {
    const { ahead } = run.open();
    if (!run.isReader && ahead?.get(action.id) === noted.value) ahead?.delete(action.id);
    return noted.value as Parsed;
  }
  const parsed = parseFrom(action, 0, input);
  if (!run.keepsNotes()) return parsed;
  const { notes } = run.open();
  const { issues } = parsed as Parsed;
  if (IS_COMPACT || (input !== undefined && !issues) || notes.hasRoom(issues?.length)) {
    notes.keep(parent, key, action.id, isPromise(parsed) && !run.isReader ? TAKEN : parsed, identityOf(input));
  }
  return parsed;
}

/**
 * What a field's schemas make of a value, for another field's sake. Nobody can wait here, so a schema that gives a
 * promise has no answer. Until the walk has taken that promise over it is asked about no other value, or reading a list
 * would start them all at once.
 */
export function parseNow(
  node: ForeignNode,
  input: unknown,
  parent: Place,
  key: PlaceKey,
  reader: Run,
): Parsed | undefined {
  const { id } = node.schemas;
  const workspace = reader.open();
  const noted = workspace.notes.find(parent, key, id, identityOf(input));
  if (noted) return isPromise(noted.value) ? undefined : (noted.value as Parsed);
  if (workspace.ahead?.has(id)) return undefined;
  const parsed = parse(node.schemas, node, input, parent, key, reader);
  if (!isPromise(parsed)) return parsed;
  ignoreRejection(parsed);
  workspace.ahead = (workspace.ahead ?? new Map()).set(id, parsed);
  return undefined;
}

const keyOf = (segment: PropertyKey | StandardSchemaV1.PathSegment): Key => {
  const key = typeof segment === 'object' ? segment.key : segment;
  return typeof key === 'number' ? key : String(key);
};

export function failSchema(
  { issues, template }: Refusal,
  node: PlanNode,
  parent: Place,
  key: PlaceKey,
  run: Run,
): void {
  for (const { path = [], message } of issues.slice(0, run.settings.limit))
    run.fail(template, node, parent, key, message, Array.from(path, keyOf));
  if (issues.length === 0) run.fail(template, node, parent, key);
}
