// Why this checkout may differ from the last release. Each test is given the least case that still differs: its rules as
// `text`, its `input` as text, and the outcome `before` and `after`.

const count = (text, pattern) => text.split(pattern).length - 1;
const rulesOf = ({ issues = [] }) => issues.map(({ field, rule }) => `${field}:${rule}`);
const sameIssues = ({ before, after }) => String(rulesOf(before)) === String(rulesOf(after));
const bothFail = ({ before, after }) => before.issues?.length > 0 && after.issues?.length > 0;
const onlyAdds = ({ before, after }) => rulesOf(before).every((issue) => rulesOf(after).includes(issue));
const inside = (outcome) => String(rulesOf(outcome).filter((issue) => !/(?:^|\.)[olms]:/.test(issue)));
const sameInside = ({ before, after }) => inside(before) === inside(after);
const reads = (text) => /@get|"when"|Field:|required(?:If|Unless|With)|confirmed|distinct/.test(text);
const acts = (text) => /@|escapeHtml|toDate|isLazy|isSelf/.test(text);

export const REASONS = [
  ['the release threw on an input', ({ before, after }) => before.threw?.endsWith('checked') && !after.threw],
  [
    'branches that a client can bring about together do not fit, which now shows when the ruleset is made',
    ({ text, after }) => count(text, '"when"') > 1 && after.threw?.endsWith('made'),
  ],
  [
    'the default of a lazy ruleset is read as JSON, as that of any object is',
    ({ text }) => text.includes('default:{}') && text.includes('"isLazy":true'),
  ],
  [
    'a blank item is dropped, and does not become `null`, when the fields of items have actions',
    ({ text, before, after }) =>
      acts(text) && /\[null|,null[,\]]/.test(JSON.stringify(before.data)) && sameIssues({ before, after }),
  ],
  [
    "a record's blank value is dropped likewise, and so no longer counts towards its length",
    ({ text, input, before, after }) =>
      acts(text) &&
      /"m\.\*\./.test(text) &&
      /"[pq]":(?:"\s*"|null)/.test(input) &&
      rulesOf(before).some((issue) => /m:maxLength$/.test(issue) && !rulesOf(after).includes(issue)),
  ],
  [
    '`toDate` said twice, as two branches may, counts once',
    ({ before }) => before.why?.includes('"toDate" and "toDate"'),
  ],
  ['`__proto__` is gone from an array or object that is kept as sent', ({ input }) => input.includes('__proto__')],
  [
    '`extend` keeps the rules beneath a path, and those that the added ruleset leaves out',
    ({ text }) => text.includes('"extend"'),
  ],
  [
    "the items of an array are stripped when their rules are taken away, and a record's values even under `keep`",
    ({ text }) => text.includes('.*') && /"(?:when|on|omit|pick|scene)"/.test(text) && !/Field:|@get/.test(text),
  ],
  [
    "other fields see a Standard Schema's output, read in their own type",
    ({ text }) => text.includes('@schema') && reads(text),
  ],
  [
    'other fields see the converted value of a lazy ruleset',
    ({ text }) => /isLazy":true|isSelf/.test(text) && reads(text),
  ],
  [
    'other fields see a value as its branch converts it',
    ({ text }) => text.includes('"when"') && (count(text, '"when"') > 1 || reads(text.replace('"when"', ''))),
  ],
  [
    'other fields see inside a missing object what its data has: its default, or nothing',
    ({ text }) => /"path":"o[".]/.test(text) && text.includes('default:') && reads(text),
  ],
  [
    'a value of any type is compared in the type of the other field',
    ({ text }) => /"any"|"path":"(?:\S+\.)?x"/.test(text) && /Field:|confirmed/.test(text),
  ],
  [
    'with `skipOnEmpty: false`, a presence rule that fails does not end its field',
    (least) => least.text.includes('"skipOnEmpty":false') && bothFail(least) && onlyAdds(least),
  ],
  [
    "with `stopOn: 'first'` the walk ends at a CheckFunc's or schema's failure too, so the failure's data may have other fields",
    (least) => least.text.includes('"stopOn":"first"') && acts(least.text) && bothFail(least) && sameIssues(least),
  ],
  [
    'beside a failure inside it, a container that has actions inside may get or lose an error of its own',
    (least) =>
      /maxLength|distinct|contains|eqField:o2/.test(least.text) &&
      acts(least.text) &&
      bothFail(least) &&
      sameInside(least),
  ],
];
