import type { Field } from '../contracts/rule.ts';
import type { IssueTemplate } from '../messages/description.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { type Convert, leniently, strictly, toExactNumber, toText } from '../values/convert.ts';
import { partsOf } from '../values/parts-of.ts';
import { isDate } from '../values/realms.ts';
import { withoutProto } from '../values/records.ts';
import { isBlank, trim, trimFormat, trimFormatIfText, trimIfText } from '../values/text.ts';
import { idOf } from './identity.ts';
import { type Conversion, type PlanNode, templateOf } from './nodes.ts';
import type { PreparedRule } from './prepare-rule.ts';
import type { SettledField } from './settle-field.ts';

type Filter = (text: string) => unknown;

/** Text filters apply to text, and to each text in an array. */
function chain(filters: Filter[], { type, each }: Field, convert: Convert, isStrict: boolean): Conversion['filter'] {
  if (filters.length === 0) return undefined;
  const [first] = filters;
  const isList = type === 'array';
  const readsNumbers = convert === toText || (isList && each !== undefined && !isStrict);
  const all = (sent: unknown): unknown => {
    let value = readsNumbers && typeof sent !== 'string' ? (toText(sent) ?? sent) : sent;
    for (const filter of filters) {
      if (typeof value === 'string') value = isList && isBlank(value) ? value : filter(value);
      else if (isList && Array.isArray(value))
        value = value.flatMap((item) => (typeof item === 'string' ? filter(item) : [item]));
    }
    return value;
  };
  if (IS_COMPACT || filters.length > 1 || isList) return all;
  // A number's or a boolean's text has nothing to trim.
  if (first === trim) return trimIfText;
  if (first === trimFormat) return trimFormatIfText;
  return (value) => (typeof value === 'string' ? first(value) : value === undefined ? value : all(value));
}

/** The message for a value of the wrong type: the type rule's own where that fits, else the plain type's. */
function describeWrongType({ field: { type }, scope }: SettledField, prepared: PreparedRule[]): IssueTemplate {
  const choices = prepared.find(({ template }) => template.rule === 'variant');
  if (choices) return choices.template;
  const plain = { text: 'string', bigint: 'int' }[type as string] ?? type;
  const stated = prepared.findLast(({ spec: { rule } }) => rule.role === 'type' && rule.type === type)?.template;
  if (!stated) return templateOf(scope, plain);
  return type === 'date' || stated.rule === 'image' || stated.rule === 'uint' ? stated : { ...stated, key: plain };
}

const asSent: Convert = (value) => value;
const strictDate: Convert = (value) => (typeof value === 'string' || isDate(value) ? strictly.date(value) : undefined);
const keptArray: Convert = (value) => withoutProto(strictly.array(value));
const keptObject: Convert = (value) => withoutProto(strictly.object(value));

/** The conversion that reads text too. */
export function lenientConversion(kind: PlanNode['kind'], { type }: Field, isExact = false): Convert {
  if (kind === 'lazy' || kind === 'choice') return asSent;
  if (kind === 'kept' && type !== 'any') return type === 'array' ? keptArray : keptObject;
  return isExact && type === 'number' ? toExactNumber : leniently[type];
}

export function planConversion(kind: PlanNode['kind'], settled: SettledField, prepared: PreparedRule[]): Conversion {
  const { field, rules, scope } = settled;
  const lenient = lenientConversion(
    kind,
    field,
    prepared.some(({ spec, params }) => spec.rule.isExact?.(params)),
  );
  const isString = settled.names.includes('string');
  const { strict = false, coerce = true } = scope.options;
  const { type } = field;
  // JSON cannot hold a bigint.
  const readsText = type === 'text' ? !isString && !strict : coerce && (!strict || type === 'bigint');
  const convert = kind !== 'scalar' || readsText ? lenient : strict && type === 'date' ? strictDate : strictly[type];

  const specs = rules.filter((spec) => spec.kind === 'filter' || (spec.kind === 'rule' && spec.rule.role === 'filter'));
  const filters = partsOf(specs, (spec): Filter | undefined =>
    spec.kind === 'filter'
      ? (text) => spec.run(text, spec.options)
      : prepared.find((rule) => rule.spec === spec)?.filter,
  );
  const trims = partsOf(prepared, ({ spec }) => spec.rule.trims)[0];
  if (trims) {
    if (filters.at(-1) === trim) filters.pop();
    filters.push(trims === true ? trimFormat : trims);
  }
  const isCustom = specs.some((spec) => spec.kind === 'filter');
  return {
    filter: chain(filters, field, convert, strict),
    customFilterId: isCustom ? `${specs.map(idOf)} ${filters.length} ${field.type === 'array'}` : undefined,
    convert,
    convertForm: type === 'text' && isString ? convert : lenient,
    wrongType: describeWrongType(settled, prepared),
  };
}
