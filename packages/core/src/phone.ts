import {
  type CountryCode,
  getCountryCallingCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/max';
import type { Plugin } from './contracts/options.ts';
import { define, toRule } from './rules/definition.ts';
import { telephone } from './rules/identifiers.ts';
import { refuse } from './rules/params.ts';

export type { Plugin };

function readCountry(written: string): CountryCode {
  const code = written.toUpperCase();
  return isSupportedCountry(code) ? code : refuse(written, 'a country with a numbering plan; use a code such as "GB"');
}

function isNumberOf(text: string, country?: CountryCode): boolean {
  // Without `extract: false`, a number is found inside any sentence.
  const number = parsePhoneNumberFromString(text, { defaultCountry: country, extract: false });
  if (!number?.isValid()) return false;
  if (country === undefined || number.country === country) return true;
  if (number.countryCallingCode !== getCountryCallingCode(country)) return false;
  // Countries with one calling code share some numbers, such as toll-free ones, and the parser names only the first.
  number.country = country;
  return number.isValid();
}

const definition = define({
  ...telephone,
  type: 'text',
  params: { countries: 'text*' },
  synonyms: { country: 'countries' },
  messageKey: ({ countries }) => (countries.length ? 'phone.national' : 'phone'),
  test: ({ countries }) => {
    const codes = countries.length ? countries.map(readCountry) : [undefined];
    return (text) => codes.some((code) => isNumberOf(text, code));
  },
});

/**
 * Makes `phone` go by real numbering plans. `phone:GB,IE` takes the numbers of those countries, national or
 * international; `phone` alone takes any country's, with its code.
 *
 * @example ruleset({ mobile: 'required|phone:GB' }, { plugins: [phone] })
 */
export const phone: Plugin = { rules: [toRule('phone', definition)] };
