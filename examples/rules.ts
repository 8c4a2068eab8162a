// The one place where the rules are written. The server, the page and the API document all come from here.
import { ruleset } from 'formgate';
import { ar, de, fr, zhCN } from 'formgate/locales';
import { labels } from './words.ts';

export const signup = ruleset(
  {
    name: 'required|trim|lengthBetween:2,50',
    email: 'required|lower|email',
    password: 'required|minLength:8',
    age: 'int|between:18,120',
    'address.city': 'trim|maxLength:80',
    avatar: 'image|maxSize:2mb',
    news: 'boolean|default:false',
  },
  { locales: [fr, de, zhCN, ar], labels },
);

export const order = ruleset({
  'customer.name': 'required|trim',
  'customer.email': 'required|email',
  items: 'required|max:100',
  'items.*.sku': 'required|regex:^[A-Z]{3}-\\d{4}$',
  'items.*.quantity': 'required|int|min:1',
  'items.*.gift': 'boolean|default:false',
  'items.*.note': 'requiredIf:items.*.gift,true|maxLength:200',
});
