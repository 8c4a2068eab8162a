import type { Test } from '../contracts/rule.ts';
import { resolveCharset } from '../values/decode.ts';
import { type AnyFile, type FileFacts, isFile } from '../values/files.ts';
import { lazyPattern } from '../values/lazy-pattern.ts';
import { define } from './definition.ts';
import { format, valid } from './format.ts';
import { refuse } from './params.ts';

/** A test of a file's content. It passes where the content is judged later or elsewhere. */
function byContent(test: (facts: FileFacts) => boolean): Test {
  return (file: AnyFile, context) => {
    const facts = context.factsOf(file);
    return facts === undefined || facts.unread || test(facts);
  };
}

const RASTER: Record<string, string> = {
  png: 'png apng',
  apng: 'apng',
  jpg: 'jpeg',
  jpeg: 'jpeg',
  gif: 'gif',
  webp: 'webp',
  avif: 'avif',
  bmp: 'bmp',
  tif: 'tiff',
  tiff: 'tiff',
  heic: 'heic heic-sequence',
  heif: 'heif heif-sequence heic heic-sequence',
  jxl: 'jxl',
  jp2: 'jp2',
  ico: 'x-icon',
};

function imageTypes(formats: readonly string[]): string[] {
  const types = (formats.length ? formats : Object.keys(RASTER)).flatMap((written) => {
    const name = written.toLowerCase().replace(/^\.|^image\//, '');
    if (!Object.hasOwn(RASTER, name))
      refuse(written, `one of ${Object.keys(RASTER).join(', ')}; for others, use "mime"`);
    return RASTER[name].split(' ');
  });
  return [...new Set(types)].map((type) => `image/${type}`);
}

function hasType(written: string): (facts: FileFacts) => boolean {
  const wanted = written.toLowerCase();
  if (!/^[\w.+-]+\/(?:\*|[\w.+-]+)$/.test(wanted))
    refuse(written, 'a media type such as "application/pdf" or "image/*"');
  if (wanted.endsWith('*')) return ({ type }) => type.startsWith(wanted.slice(0, -1));
  return ({ names }) => names.includes(wanted);
}

function pixels<Limit extends 'min' | 'max'>(limit: Limit, side: 'width' | 'height') {
  return {
    type: 'file',
    reads: 'dimensions',
    params: { [limit]: 'count' } as Record<Limit, 'count'>,
    synonyms: { [side]: limit },
    test: (params: Record<Limit, number>) =>
      byContent(({ [side]: size = Number.NaN }) => (limit === 'min' ? size >= params[limit] : size <= params[limit])),
  } as const;
}

const inPixels = (limit: string, words: string): string =>
  `{field} must be an image ${limit === 'min' ? 'at least' : 'at most'} {${limit}|one=# pixel|other=# pixels} ${words}`;

const dotted = (extension: string): string => `.${extension.toLowerCase().replace(/^\./, '')}`;

const notInWindowsPath = lazyPattern('[<>:"/|?*\\p{Cc}]|^\\\\|\\\\\\\\');

function isWindowsPath(text: string): boolean {
  const root = /^(?:[a-z]:\\|\\\\(?=[^\\]+\\[^\\]))/i.exec(text)?.[0];
  return root !== undefined && !notInWindowsPath().test(text.slice(root.length));
}

export const fileRules = {
  /** An upload. @example file => empty.txt, not "a.png" */
  file: define({ role: 'type', type: 'file', message: '{field} must be a file' }),
  /**
   * An upload whose content is a raster image, or one of the given formats. SVG passes only by `mime`.
   * @example image:png,jpg => a.png, not large.txt
   */
  image: define({
    role: 'type',
    type: 'file',
    reads: 'type',
    params: { formats: 'text*' },
    synonyms: { format: 'formats', types: 'formats' },
    message: '{field} must be an image',
    variants: { formats: '{field} must be an image of type {formats|or}' },
    messageKey: ({ formats }) => (formats.length ? 'image.formats' : 'image'),
    test: ({ formats }) => {
      const types = imageTypes(formats);
      return byContent(({ names }) => names.some((name) => types.includes(name)));
    },
    html: ({ formats }) => ({ accept: formats.length ? imageTypes(formats).join() : 'image/*' }),
  }),
  /**
   * An upload whose content has one of the media types, under any usual name. `image/*` works, and includes SVG.
   * @example mime:image/*,application/pdf => a.png, not large.txt
   */
  mime: define({
    aliases: ['mimeType', 'inMimeTypes'],
    type: 'file',
    reads: 'type',
    params: { types: 'text+' },
    synonyms: { type: 'types', values: 'types' },
    message: '{field} must be a file of type {types|or}',
    test: ({ types }) => {
      const tests = types.map(hasType);
      return byContent((facts) => tests.some((test) => test(facts)));
    },
    // Windows gives a CSV file Excel's type, so the picker needs the extension too.
    html: ({ types }) => ({ accept: types.join().replace('text/csv', '$&,.csv') }),
  }),
  /**
   * An upload that `text()` can read, and that is not binary. The charset is for a file that is not UTF-8 and does not
   * say what it is; `text()` then falls back on it too. Judged on the server.
   * @example textFile:windows-1252 => large.txt, not a.png
   */
  textFile: define({
    since: 2,
    type: 'file',
    reads: 'type',
    params: { charset: 'text?' },
    message: '{field} must be a text file saved as {charsets|or}',
    shown: ({ charset }) => ({ charsets: [...new Set(['UTF-8', charset?.toUpperCase() ?? 'UTF-8'])] }),
    // So that `anyOf` goes on to its next branch with a picture.
    test: () => byContent(({ isBinary }) => !isBinary),
    ask: ({ charset }) => {
      const fallback = charset && (resolveCharset(charset) ?? refuse(charset, 'a charset such as "windows-1252"'));
      // A schema on the field may have made something else of the file.
      return (file: unknown, { io, wait }) =>
        !isFile(file) || (wait ? io.isText(file, fallback) : Promise.resolve(false));
    },
  }),
  /** An image at least so many pixels wide, as it is shown. @example minWidth:4 => a.png, not large.txt */
  minWidth: define({ ...pixels('min', 'width'), message: inPixels('min', 'wide') }),
  /** An image at most so many pixels wide. @example maxWidth:4 => a.png, not large.txt */
  maxWidth: define({ ...pixels('max', 'width'), message: inPixels('max', 'wide') }),
  /** An image at least so many pixels high. @example minHeight:3 => a.png, not large.txt */
  minHeight: define({ ...pixels('min', 'height'), message: inPixels('min', 'high') }),
  /** An image at most so many pixels high. @example maxHeight:3 => a.png, not large.txt */
  maxHeight: define({ ...pixels('max', 'height'), message: inPixels('max', 'high') }),
  /**
   * A text, or with `file` an upload's name, that ends in one of the extensions, in any case.
   * @example extension:pdf,tar.gz => "A.PDF", not "pdf"
   */
  extension: define({
    aliases: ['ext'],
    on: ['text', 'file'],
    params: { extensions: 'text+' },
    synonyms: { values: 'extensions' },
    message: '{field} must have the extension {extensions|or}',
    test: ({ extensions }) => {
      const endings = extensions.map(dotted);
      return (value: string | AnyFile) => {
        const name = (typeof value === 'string' ? value : (value.name ?? '')).toLowerCase();
        return endings.some((ending) => name.endsWith(ending));
      };
    },
    html: ({ extensions }, { type }) => (type === 'file' ? { accept: extensions.map(dotted).join() } : undefined),
  }),
  /** An absolute POSIX path. Only the spelling is checked. @example unixPath => "/var/log", not "var/log" */
  unixPath: define({ ...format((text) => text.startsWith('/') && !text.includes('\0')), message: valid('Unix path') }),
  /**
   * An absolute Windows path, from a drive or a share. Only the spelling is checked.
   * @example winPath => "C:\\Users", not "C:\\a?b"
   */
  winPath: define({ ...format(isWindowsPath), message: valid('Windows path') }),
};
