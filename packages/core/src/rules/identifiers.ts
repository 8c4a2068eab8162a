import { asTyped } from '../values/digits.ts';
import { define, NUMERIC } from './definition.ts';
import { format, matching, valid } from './format.ts';
import { isCountry2, isCountry3, isCurrency } from './iso-codes.ts';

/** Tests a number without the spaces and hyphens that people group it with. */
function grouped(test: (compact: string) => boolean) {
  return { ...format((text) => text.length <= 64 && test(text.replace(/[\s-]/g, ''))), trims: true };
}

const weigh = (digits: string, weight: (digit: number, index: number) => number): number =>
  [...digits].reduce((sum, digit, index) => sum + weight(/\d/.test(digit) ? +digit : 10, index), 0);

function isCard(digits: string): boolean {
  const luhn = (digit: number, index: number): number =>
    (digits.length - index) % 2 ? digit : digit * 2 - (digit > 4 ? 9 : 0);
  return /^[1-9]\d{11,18}$/.test(digits) && weigh(digits, luhn) % 10 === 0;
}

const isIsbn10 = (digits: string): boolean =>
  /^\d{9}[\dX]$/i.test(digits) && weigh(digits, (digit, index) => digit * (10 - index)) % 11 === 0;

const isIsbn13 = (digits: string): boolean =>
  /^97[89]\d{10}$/.test(digits) && weigh(digits, (digit, index) => digit * (index % 2 ? 3 : 1)) % 10 === 0;

// The countries of the IBAN registry, by the length of their IBANs.
const IBAN_LENGTHS =
  '15 NO,16 BE,18 DK FI FK FO GL NL SD,19 MK SI,20 AT BA EE KZ LT LU MN XK,21 CH HR LI LV,' +
  '22 BG BH CR DE GB GE IE ME RS VA,23 AE GI IL IQ OM SO TL,24 AD CZ ES MD PK RO SA SE SK TN VG,25 LY PT ST,26 IS TR,' +
  '27 BI DJ FR GR IT MC MR SM,28 AL AZ BY CY DO GT HN HU LB NI PL SV,29 BR EG PS QA UA,30 JO KW MU YE,31 MT SC,32 LC,33 RU';

function isIban(text: string): boolean {
  if (!/^[a-z]{2}(?!0[01]|99)\d\d[a-z\d]{11,30}$/i.test(text)) return false;
  const country = text.slice(0, 2).toUpperCase();
  // A country that is not in the list may have joined since, so it is judged by its check digits alone.
  const length = IBAN_LENGTHS.split(',').find((row) => row.includes(country));
  if (length ? Number.parseInt(length, 10) !== text.length : !isCountry2(country)) return false;
  const digits = (text.slice(4) + text.slice(0, 4)).replace(/[a-z]/gi, (letter) => `${Number.parseInt(letter, 36)}`);
  return BigInt(digits) % 97n === 1n;
}

function isPhone(text: string): boolean {
  if (text.length > 40 || /\(.*\(/.test(text)) return false;
  return /^\+[1-9]\d{6,14}$/.test(text.replace(/\((\+?[\d ]+)\)/, '$1').replace(/[\s.‐-–-]/g, ''));
}

const CN_MOBILE = /^(?:(?:\+|00)?86[ -]?)?1(?:3\d|4[5-9]|5[0-35-9]|6[2567]|7[0-8]|8\d|9[0-35-9])[ -]?\d{4}[ -]?\d{4}$/;
const CN_TEL = /^(?:0(?:10|2\d|[3-9]\d\d)[ -]?|\(0(?:10|2\d|[3-9]\d\d)\) ?)?[2-9]\d{6,7}$/;

function degrees(limit: number) {
  return {
    type: 'number',
    on: NUMERIC,
    test: () => (number: number) => number >= -limit && number <= limit,
    schema: () => ({ minimum: -limit, maximum: limit }),
  } as const;
}

export const telephone = { trims: asTyped, html: () => ({ type: 'tel' }) };

export const identifierRules = {
  /**
   * 12 to 19 digits with a right Luhn check digit. Spaces and hyphens are allowed, and kept.
   * @example creditCard => "4242 4242 4242 4242", not "4242 4242 4242 4241"
   */
  creditCard: define({ ...grouped(isCard), aliases: ['cc'], message: valid('card number') }),
  /** An ISBN-10 or ISBN-13. @example isbn => "0-306-40615-2", not "0-306-40615-3" */
  isbn: define({ ...grouped((digits) => isIsbn10(digits) || isIsbn13(digits)), message: valid('ISBN') }),
  /** An ISBN-10 with a right check digit. @example isbn10 => "080442957X", not "9780306406157" */
  isbn10: define({ ...grouped(isIsbn10), message: valid('ISBN-10') }),
  /** An ISBN-13 with a right check digit. @example isbn13 => "978-0-306-40615-7", not "978-0-306-40615-8" */
  isbn13: define({ ...grouped(isIsbn13), message: valid('ISBN-13') }),
  /**
   * ISO 13616: the country's length and right check digits, in any case.
   * @example iban => "GB82 WEST 1234 5698 7654 32", not "GB82 WEST 1234 5698 7654 33"
   */
  iban: define({ ...grouped(isIban), message: valid('IBAN') }),
  /**
   * A United States Social Security number, from a range that is issued.
   * @example ssn => "123-45-6789", not "666-45-6789"
   */
  ssn: define({
    ...grouped((digits) => /^(?!000|666|9)\d{3}(?!00)\d\d(?!0000)\d{4}$/.test(digits)),
    message: valid('Social Security number'),
  }),
  /** A number from -90 to 90. @example latitude => "51.5" gives 51.5, not 90.1 */
  latitude: define({ ...degrees(90), aliases: ['lat'], message: valid('latitude') }),
  /** A number from -180 to 180. @example longitude => -180, not 181 */
  longitude: define({ ...degrees(180), aliases: ['lon'], message: valid('longitude') }),
  /** ISO 3166-1 alpha-2, in capitals; add `upper` to take any case. @example countryCode2 => "GB", not "UK" */
  countryCode2: define({ ...format(isCountry2, { pattern: '^[A-Z]{2}$' }), message: valid('two-letter country code') }),
  /** ISO 3166-1 alpha-3, in capitals. @example countryCode3 => "DEU", not "GER" */
  countryCode3: define({
    ...format(isCountry3, { pattern: '^[A-Z]{3}$' }),
    message: valid('three-letter country code'),
  }),
  /** An ISO 4217 code in use, in capitals. @example currencyCode => "EUR", not "BTC" */
  currencyCode: define({
    ...format(isCurrency, { pattern: '^[A-Z]{3}$' }),
    message: valid('currency code'),
  }),
  /** `+` and 7 to 15 digits, with nothing between. @example e164 => "+442079460958", not "+44 20 7946 0958" */
  e164: define({
    ...matching(/^\+[1-9]\d{6,14}$/),
    ...telephone,
    message: '{field} must be a phone number with its country code and no spaces',
  }),
  /**
   * `e164` with the spaces, dashes, dots and brackets that people type. With `formgate/phone`, `phone:GB` goes by real
   * numbering plans.
   * @example phone => "+1 (202) 555-0143", not "555-0143"
   */
  phone: define({
    ...format(isPhone),
    ...telephone,
    message: valid('phone number with its country code'),
    variants: { national: valid('phone number') },
  }),
  /** A mobile number of mainland China, with or without +86. @example cnMobile => "19912345678", not "12012345678" */
  cnMobile: define({ ...matching(CN_MOBILE), ...telephone, message: valid('mobile number') }),
  /** A landline of mainland China, with or without its area code. @example cnTel => "010-62345678", not "010-123" */
  cnTel: define({ ...matching(CN_TEL), ...telephone, message: valid('landline number') }),
  /** `cnMobile` or `cnTel`. @example cnPhone => "0755-26543210", not "12345" */
  cnPhone: define({
    ...format((text) => CN_MOBILE.test(text) || CN_TEL.test(text)),
    ...telephone,
    messageKey: () => 'phone.national',
  }),
  /** Six digits. @example cnZipcode => "010020", not "1000" */
  cnZipcode: define({ ...matching(/^\d{6}$/), message: valid('postal code') }),
};
