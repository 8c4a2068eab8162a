import { inputSchemaOf } from '../../export/foreign-schema.ts';
import { fieldsIn, holdsBinary, layoutOf } from '../../export/schema-layout.ts';
import type { FormSegment } from '../../input/form-key.ts';
import { isIndex } from '../../input/nest-form.ts';
import { eachOf, fieldsOf, formsOf, hasSchemas, isContainer, sourcesOf } from '../../plan/inspect-plan.ts';
import type { PlanNode, Slot } from '../../plan/nodes.ts';
import { isJsonType } from '../body/header-value.ts';

/** What the rules make of a file, weakest claim first. */
const USES = [
  // No rule names it.
  'ignore',
  // Its field cannot be a file, or unknown fields are rejected: it is only there to fail.
  'refuse',
  // Its field is an object or an array, and it holds their JSON.
  'json',
  // A Standard Schema takes it, as a web File.
  'web',
  'upload',
] as const;

export interface FileHandling {
  use: (typeof USES)[number];
  /** Its field has the type `file`. */
  asked: boolean;
  /** The largest `maxSize` among the fields that it may be. */
  most: number;
  /** One of those fields has no `maxSize`, so `limits.file` applies. */
  isOpen: boolean;
  needsDimensions: boolean;
  /** It is an item of a tuple, and only the order of the parts says which. */
  goesByOrder: boolean;
}

export const holdsJson = (type: string | undefined, filename: string | undefined): boolean =>
  isJsonType(type ?? '') || /\.json$/i.test(filename ?? '');

export const isStored = ({ use }: FileHandling): boolean => use !== 'ignore' && use !== 'refuse';

function remembered<Answer>(ask: (slot: Slot) => Answer): (slot: Slot) => Answer {
  const answers = new WeakMap<Slot, Answer>();
  return (slot) => {
    if (!answers.has(slot)) answers.set(slot, ask(slot));
    return answers.get(slot) as Answer;
  };
}

// Each part of each request asks these again.
const formsAt = remembered((slot) => formsOf(slot));
const sourcesAt = remembered(sourcesOf);

/** Whether a part is a top-level field that a Standard Schema says is an object or an array, and no file. */
function takesJson(node: PlanNode, keys: readonly FormSegment[], depth: number): boolean {
  const own = inputSchemaOf(node);
  const schema = depth === 0 ? fieldsIn(own).find(({ name }) => name === keys[0])?.schema : own;
  return keys.length === 1 && schema !== undefined && layoutOf(schema) !== 'scalar' && !holdsBinary(schema);
}

/** Follows a part's keys through the rules, into every branch that a `when` or a choice might take. */
export function handlingOf(root: PlanNode, keys: readonly FormSegment[], isJson: boolean): FileHandling {
  const handling: FileHandling = {
    use: 'ignore',
    asked: false,
    most: -1,
    isOpen: false,
    needsDimensions: false,
    goesByOrder: false,
  };

  function claim(use: FileHandling['use'], most?: number): void {
    if (USES.indexOf(use) > USES.indexOf(handling.use)) handling.use = use;
    if (most !== undefined) handling.most = Math.max(handling.most, most);
    else if (use === 'upload' || use === 'web') handling.isOpen = true;
  }

  /** Even a file that no position takes is an item, and may be one too many. */
  function visitPositions(tuple: PlanNode, depth: number): void {
    handling.goesByOrder ||= depth === keys.length;
    claim('refuse');
    for (const position of fieldsOf(tuple)) visit(position, depth);
  }

  function arrive(node: PlanNode, depth: number): void {
    const { type } = node.field;
    const each = eachOf(node);
    if (node.kind === 'file') {
      handling.asked = true;
      handling.needsDimensions ||= node.rules.some(({ rule }) => rule.reads === 'dimensions');
      claim(hasSchemas(node) ? 'web' : 'upload', node.most?.count);
    } else if (type === 'array' || type === 'object') {
      if (isJson) claim('json');
      else if (type === 'object') claim('refuse');
      // One value given to an array is an array of one.
      if (node.kind === 'tuple') visitPositions(node, depth);
      else if (type === 'array' && each) visit(each, depth);
      else if (type === 'array' && node.kind === 'kept' && !isJson) claim('upload');
    } else claim(type === 'any' ? 'upload' : 'refuse');
  }

  // The branches of nested `when`s lead to the same fields many times over.
  const seen: PlanNode[][] = [];

  function visit(field: Slot, depth: number): void {
    for (const node of formsAt(field)) {
      seen[depth] ??= [];
      if (seen[depth].includes(node)) continue;
      seen[depth].push(node);
      const isKeptWhole = node.kind === 'kept' || node.kind === 'foreign';
      if (isKeptWhole && hasSchemas(node)) claim(isJson && takesJson(node, keys, depth) ? 'json' : 'web');
      else if (depth === keys.length) arrive(node, depth);
      else if (!isContainer(node)) claim(isKeptWhole ? 'upload' : 'refuse');
      else if (node.kind === 'tuple' && keys[depth] === null) visitPositions(node, depth + 1);
      else {
        const key = keys[depth];
        const isItem = node.kind !== 'list' || key === null || isIndex(String(key));
        const named = node.kind === 'list' ? undefined : node.byName.get(String(key));
        const inner = named && sourcesAt(named).includes(String(key)) ? named : isItem ? eachOf(node) : undefined;
        if (inner) visit(inner, depth + 1);
        const mayBeUnknown = !inner || (inner.kind === 'conditional' && !inner.base);
        if (!isItem || (mayBeUnknown && (node.kind === 'tuple' || node.unknown === 'reject'))) claim('refuse');
      }
    }
  }

  visit(root, 0);
  return handling;
}
