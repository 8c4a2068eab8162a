import { MEDIA_TYPES } from '../../contracts/route-options.ts';
import type { JsonSchema } from '../../contracts/rule.ts';
import { alternativesOf } from '../../export/schema-layout.ts';
import { isPlain } from '../../values/records.ts';
import type { OpenApiDocument } from './document.ts';

const toEntity = (character: string): string => `&#${character.charCodeAt(0)};`;
const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, toEntity);

/** What starts a mark or a link anywhere, and what starts a list, a heading or a rule at the start of a line. */
const MARKS = /[&<>*_`~#|[\]\\@]|:(?=\/\/)|(?<=www)\.|^[-+=:]|(?<=^\d{1,9})[.)]/gim;

/** The viewer reads it as Markdown with HTML in it, where an indented line is code. */
const escapeMarkdown = (text: string): string => text.replace(/^[ \t]+/gm, '').replace(MARKS, toEntity);

/** What the viewer shows as it is. */
const VERBATIM = ['default', 'example', 'examples', 'enum', 'const'];

/** What has keys that are names, and so mean nothing to the viewer. */
const NAMED = [
  'properties',
  'patternProperties',
  'schemas',
  'responses',
  'headers',
  'securitySchemes',
  'requestBodies',
  'parameters',
  'variables',
];

function asText(value: unknown, holder: string): unknown {
  if (Array.isArray(value)) return value.map((item) => asText(item, ''));
  if (!isPlain(value)) return value;
  const isNames = NAMED.includes(holder);
  const entries = Object.entries(value).map(([key, inner]) => {
    if (isNames) return [key, asText(inner, '')];
    if (VERBATIM.includes(key)) return [key, inner];
    const isMarkdown = typeof inner === 'string' && (key === 'description' || (key === 'title' && holder !== 'info'));
    return [key, isMarkdown ? escapeMarkdown(inner) : asText(inner, key)];
  });
  return Object.fromEntries(entries);
}

/** In a form, the viewer has an editor only for a field whose type is plainly an object or an array. */
function retype(field: JsonSchema): void {
  const types = new Set(alternativesOf(field).flatMap(({ type }) => type));
  types.delete('null');
  const [type] = types;
  if (types.size === 1 && (type === 'object' || type === 'array')) field.type = type;
  if (field.format === 'binary' && field.maxLength !== undefined) {
    // It would call the bytes characters.
    field.description ??= `At most ${field.maxLength} bytes`;
    delete field.maxLength;
  }
  const toText = (value: unknown): unknown => (isPlain(value) ? JSON.stringify(value) : value);
  if (field.examples && field.type !== 'object')
    field.examples = field.examples.map((example: unknown) =>
      field.type === 'array' ? [example].flat().map(toText) : toText(example),
    );
}

function adjust(operation: JsonSchema, { description }: JsonSchema): void {
  // Without a summary, the viewer would put the escaped description in its menu.
  operation.summary ??= description?.split('\n')[0];
  for (const type of [MEDIA_TYPES.form, MEDIA_TYPES.multipart])
    Object.values<JsonSchema>(operation.requestBody?.content?.[type]?.schema?.properties ?? {}).forEach(retype);
}

/** The document for the viewer, in which titles and descriptions stay text. */
export function forViewer(document: OpenApiDocument): unknown {
  const copy = asText(document, '') as OpenApiDocument;
  for (const [path, item] of Object.entries<JsonSchema>(document.paths)) {
    for (const [method, operation] of Object.entries<JsonSchema>(item))
      if (operation?.responses) adjust(copy.paths[path][method], operation);
  }
  return copy;
}

/** The page loads nothing from elsewhere, and may call only this server and those that the document names. */
export function policyFor(document: OpenApiDocument): string {
  const origins =
    JSON.stringify(document).match(/(?<="(?:url|tokenUrl|refreshUrl)":")https?:\/\/[\w.:-]+(?=["/])/g) ?? [];
  const servers = ["'self'", ...new Set(origins)].join(' ');
  return `default-src 'none'; script-src 'self'; style-src 'unsafe-inline'; img-src 'self' data: blob:; media-src blob:; connect-src ${servers}; base-uri 'none'; frame-ancestors 'self'`;
}

/** `folder` leads from the page to the files beside it. */
export function renderPage({ info, components }: OpenApiDocument, folder: string): string {
  const at = escapeHtml(folder);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(info.title)}</title>
<link rel="icon" href="data:,">
<script type="module" src="${at}viewer.js"></script>
<rapi-doc spec-url="${at}openapi.json?viewer" render-style="read" show-header="false" load-fonts="false" mcp="none"
  show-method-in-nav-bar="as-colored-text" schema-style="table" default-schema-tab="example" sort-endpoints-by="none"
  allow-spec-url-load="false" allow-spec-file-load="false" allow-spec-file-download="false"
  color-scheme="system" allow-authentication="${components?.securitySchemes !== undefined}">
  <a slot="overview" style="color: inherit" href="${at}openapi.json">openapi.json</a>
</rapi-doc>
</html>
`;
}
