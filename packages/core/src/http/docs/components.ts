import type { JsonSchema } from '../../contracts/rule.ts';
import { type Describing, describeField } from '../../export/describe-field.ts';
import { describeForeign } from '../../export/foreign-schema.ts';
import { hasRule } from '../../export/keywords.ts';
import { suggestBranches } from '../../export/open-api-body.ts';
import type { PlanNode, Site } from '../../plan/nodes.ts';

type Io = Describing['io'];

/** One use of a named or a lazy ruleset. */
interface Use {
  name: string;
  io: Io;
  schema: JsonSchema;
}

const PREFIX = '#/components/schemas/';

/** Until all are known, a use goes by its number. */
const NUMBERED = /"#\/components\/schemas\/@(\d+)"/g;

/** Rules that are made anew at each level never come round to one that was seen. */
const MOST_LAZY = 100;

const nameOf = (written: Site['written']): string | undefined => written.find(({ opens }) => opens)?.opens?.component;

/** What a value that is no JSON is in a reply. */
function asJson(node: PlanNode, schema: JsonSchema): JsonSchema {
  const outputs = node.actions.filter(({ kind }) => kind === 'output');
  if (outputs.length === 1 && hasRule(node, 'toDate')) return { type: 'string', format: 'date-time' };
  return outputs.length === 0 && node.field.type === 'bigint' ? { type: 'string', pattern: '^-?[0-9]+$' } : schema;
}

/** The schemas that a document's operations share. */
export class Components {
  private readonly uses: Use[] = [];

  private add(use: Use): JsonSchema {
    return { $ref: `${PREFIX}@${this.uses.push(use) - 1}` };
  }

  /** The JSON of a request or a reply, with a reference for each ruleset that is named or lazy. */
  describe(root: PlanNode, io: Io): JsonSchema {
    const lazies = new Map<PlanNode, JsonSchema>();
    const how: Describing = {
      io,
      target: 'draft-2020-12',
      files: false,
      isReply: io === 'output',
      refer: (inner) => {
        if (!lazies.has(inner) && lazies.size < MOST_LAZY) {
          const use = { name: nameOf(inner.site.written) ?? 'Rules', io, schema: {} };
          lazies.set(inner, this.add(use));
          use.schema = describeField(inner, how);
        }
        return { ...lazies.get(inner) };
      },
      suggest: (slot) => (io === 'input' ? suggestBranches(slot, how) : {}),
      amend: (node, schema, written) => {
        const name = lazies.has(node) ? undefined : nameOf(written);
        const sent = describeForeign(node, io) ?? (io === 'output' ? asJson(node, schema) : schema);
        return name === undefined ? sent : this.add({ name, io, schema: sent });
      },
    };
    return describeField(root, how);
  }

  /** Gives uses that are alike one number, also where they refer to themselves or each other. */
  private groups(texts: string[]): number[] {
    let groups = this.uses.map(() => 0);
    for (let count = 0; ; ) {
      const seen = new Map<string, number>();
      const before = groups;
      groups = this.uses.map(({ name }, index) => {
        const key = `${name} ${texts[index].replace(NUMBERED, (_, other) => `${before[other]}`)}`;
        return seen.get(key) ?? (seen.set(key, seen.size).get(key) as number);
      });
      if (seen.size === count) return groups;
      count = seen.size;
    }
  }

  /** Names the components, and gives them with the paths that refer to them. A reply's has the first claim to a name. */
  settle(paths: JsonSchema, taken: readonly string[]): { paths: JsonSchema; schemas: JsonSchema } {
    const texts = this.uses.map(({ schema }) => JSON.stringify(schema));
    const groups = this.groups(texts);
    const used = new Set(taken);
    const named = new Map<number, [name: string, text: string]>();
    for (const wanted of ['output', 'input']) {
      this.uses.forEach(({ name, io }, index) => {
        if (io !== wanted || named.has(groups[index])) return;
        const base =
          io === 'input' && this.uses.some((use) => use.io === 'output' && use.name === name) ? `${name}Input` : name;
        let free = base;
        for (let count = 2; used.has(free); count++) free = `${base}${count}`;
        used.add(free);
        named.set(groups[index], [free, texts[index]]);
      });
    }
    const read = (text: string): JsonSchema =>
      JSON.parse(text.replace(NUMBERED, (_, index) => `"${PREFIX}${named.get(groups[index])?.[0]}"`));
    return {
      paths: read(JSON.stringify(paths)),
      schemas: Object.fromEntries([...named.values()].map(([name, text]) => [name, read(text)])),
    };
  }
}
