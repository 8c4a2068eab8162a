import {
  body,
  type FieldValidationError,
  matchedData,
  type ValidationChain,
  validationResult,
} from 'express-validator';
import type { Check, Contender } from '../contender.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

const toCheck =
  (chains: ValidationChain[]): Check =>
  async (input) => {
    // Its sanitisers write to the body.
    const req = { body: { ...input } };
    for (const chain of chains) await chain.run(req);
    const errors = validationResult(req).array();
    return errors.length ? errors : matchedData(req);
  };

export default (): Contender<unknown, FieldValidationError> => ({
  isAsync: true,
  routes: {},
  signup(variant) {
    const names = namesOf(variant);
    return toCheck([
      body(names.name).isString().isLength({ min: 2, max: 50 }),
      body(names.email).isEmail(),
      body(names.password).isString().isLength({ min: 8 }),
      body(names.age).isInt({ min: 18, max: 120 }).toInt(),
      body(names.role).isIn(ROLES),
      body(names.website).optional().isURL(),
      body(names.news).isBoolean().toBoolean(),
    ]);
  },
  order: () =>
    toCheck([
      body('customer.name').isString().isLength({ min: 2, max: 50 }),
      body('customer.email').isEmail(),
      body('items.*.sku').matches(SKU),
      body('items.*.quantity').isInt({ min: 1 }),
      body('items.*.price').isFloat({ min: 0 }),
    ]),
  errorsOf: (result) => (Array.isArray(result) ? result : undefined),
  messageOf: (error) => error.msg,
  fieldOf: (error) => error.path.replace(/\[(\d+)\]/g, '.$1'),
  dataOf: (result) => result,
});
