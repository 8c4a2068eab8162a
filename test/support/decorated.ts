import { model, rule } from 'formgate';

// Compiled by classes.test.ts, once with standard and once with legacy decorators.

export class Address {
  @rule('required', { label: 'City' }) city!: string;
}

class Named {
  @rule('required|minLength:3', { name: 'user_name', messages: { required: 'Who are you?' } }) name!: string;
}

export class User extends Named {
  @rule('int') age?: number;
  @rule('in:user,admin') role = 'user';
  @rule(model(Address)) home?: Address;
  @rule('max:2', { each: model(Address) }) others?: Address[];

  validate(errors) {
    if (this.role === 'admin') errors.check(this.age, 'age', 'required|int|min:18');
  }

  get initial() {
    return this.name[0];
  }
}

export { Named };
