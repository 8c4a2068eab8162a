import type { FormSegment } from '../../input/form-key.ts';
import { isIndex } from '../../input/nest-form.ts';
import { eachOf, formsOf, hasSchemas, isContainer, sourcesOf } from '../../plan/inspect-plan.ts';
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
}

export const holdsJson = (type: string | undefined, filename: string | undefined): boolean =>
  isJsonType(type ?? '') || /\.json$/i.test(filename ?? '');

export const isStored = ({ use }: FileHandling): boolean => use !== 'ignore' && use !== 'refuse';

/** Follows a part's keys through the rules, into every branch that a `when` might take. */
export function handlingOf(root: PlanNode, keys: readonly FormSegment[], isJson: boolean): FileHandling {
  const handling: FileHandling = { use: 'ignore', asked: false, most: -1, isOpen: false, needsDimensions: false };

  function claim(use: FileHandling['use'], most?: number): void {
    if (USES.indexOf(use) > USES.indexOf(handling.use)) handling.use = use;
    if (most !== undefined) handling.most = Math.max(handling.most, most);
    else if (use === 'upload' || use === 'web') handling.isOpen = true;
  }

  function arrive(node: PlanNode, visitItem: (item: Slot) => void): void {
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
      if (type === 'array' && each) visitItem(each);
      else if (type === 'array' && node.kind === 'kept' && !isJson) claim('upload');
    } else claim(type === 'any' ? 'upload' : 'refuse');
  }

  // The branches of nested `when`s lead to the same fields many times over.
  const seen: PlanNode[][] = [];

  function visit(field: Slot, depth: number): void {
    for (const node of formsOf(field)) {
      seen[depth] ??= [];
      if (seen[depth].includes(node)) continue;
      seen[depth].push(node);
      const isKeptWhole = node.kind === 'kept' || node.kind === 'foreign';
      if (isKeptWhole && hasSchemas(node)) claim('web');
      else if (depth === keys.length) arrive(node, (item) => visit(item, depth));
      else if (!isContainer(node)) claim(isKeptWhole ? 'upload' : 'refuse');
      else {
        const key = keys[depth];
        const isItem = node.kind !== 'list' || key === null || isIndex(String(key));
        const named = node.kind === 'list' ? undefined : node.byName.get(String(key));
        const inner = named && sourcesOf(named).includes(String(key)) ? named : isItem ? eachOf(node) : undefined;
        if (inner) visit(inner, depth + 1);
        const mayBeUnknown = !inner || (inner.kind === 'conditional' && !inner.base);
        if (!isItem || (mayBeUnknown && node.unknown === 'reject')) claim('refuse');
      }
    }
  }

  visit(root, 0);
  return handling;
}
