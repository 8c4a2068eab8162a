import { RulesetError } from '../contracts/errors.ts';
import type { Label } from '../contracts/options.ts';
import { type Descriptor, descriptorOf, withDescriptor } from '../notation/spec.ts';
import { namesOf, RULES } from '../rules/registry.ts';
import type { Builder } from '../types/builder.ts';
import { transform } from './combinators.ts';
import { anyOf, keys, tuple, variant } from './shapes.ts';

type State = Extract<Descriptor, { kind: 'builder' }>;

const stateOf = (builder: object): State => descriptorOf(builder) as State;
const derive = (builder: object, change: Partial<State>): object =>
  withDescriptor(Object.create(Object.getPrototypeOf(builder)), { ...stateOf(builder), ...change });
const add = (builder: object, rules: unknown): object =>
  derive(builder, { steps: [...stateOf(builder).steps, { rules }] });

function makeMethods(): object {
  const methods: Record<string, (this: object, ...args: never[]) => object> = {
    custom(rules: unknown) {
      return add(this, rules);
    },
    transform(rewrite: (value: unknown) => unknown) {
      return add(this, transform(rewrite));
    },
    anyOf(...branches: unknown[]) {
      return add(this, anyOf(...(branches as never[])));
    },
    variant(tag: string, branches: never) {
      return add(this, variant(tag, branches));
    },
    tuple(...positions: unknown[]) {
      return add(this, tuple(...(positions as never[])));
    },
    keys(rules: never) {
      return add(this, keys(rules));
    },
    message(message: string) {
      const { steps } = stateOf(this);
      if (steps.length === 0)
        throw new RulesetError('message() is for the rule before it, as in field().required().message(…)');
      return derive(this, { steps: [...steps.slice(0, -1), { ...steps[steps.length - 1], message }] });
    },
    label(label: Label) {
      return derive(this, { label });
    },
    describe(description: string) {
      return derive(this, { description });
    },
    example(example: unknown) {
      return derive(this, { example });
    },
    on(...on: string[]) {
      return derive(this, { on });
    },
  };
  for (const name of Object.values(RULES).flatMap(namesOf)) {
    methods[name] = function (...args: unknown[]) {
      return add(this, withDescriptor({}, { kind: 'call', name, args }));
    };
  }
  return methods;
}

let methods: object | undefined;

/**
 * Starts a field's rules, with a method for every rule. Each call gives a new builder, so one can be shared.
 *
 * @example field().required().lengthBetween(3, 20).custom(notTaken).message('is taken').label('Full name')
 */
export function field(): Builder {
  methods ??= makeMethods();
  return withDescriptor(Object.create(methods), { kind: 'builder', steps: [] });
}
