import type { Context, Field } from '../contracts/rule.ts';
import { countCharacters } from '../values/text.ts';
import { timeOf } from './calendar.ts';

/** It is a method's type, so that each measure may say what its field's values are. */
type Measure = { measure(value: unknown, context: Context): number }['measure'];

/** What size rules compare: a number's value, a text's length, a count of items, a file's size or a date's moment. */
export function measureOf(field: Field): Measure {
  switch (field.type) {
    case 'text':
      return countCharacters;
    case 'array':
      return (items: unknown[]) => items.length;
    case 'object':
      return (object: object) => Object.keys(object).length;
    case 'file':
      return (file: { size: number }) => file.size;
    case 'date':
      return (text: string, context) => timeOf(field.readDate(text), field, context);
    default:
      return (number: number) => number;
  }
}
