// The sign-up form's rules, which the server, the page and the API document all share.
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
