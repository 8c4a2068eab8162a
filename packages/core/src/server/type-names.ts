/**
 * A file's media type, and then any wider types that a rule may spell out for it, such as `video/webm` for a WebM file
 * with only sound. A wildcard goes by the first alone.
 */
export type Types = readonly [type: string, ...wider: string[]];

export const UNKNOWN = 'application/octet-stream';

/** For each type that is reported, the other names that people write for it. `/` stands for its own first half. */
const OTHER_NAMES: Record<string, string> = {
  'application/eps': '/x-eps /postscript image/eps image/x-eps',
  'application/gpx+xml': '/gpx /x-gpx /x-gpx+xml',
  'application/gzip': '/x-gzip /x-gunzip /gzip-compressed',
  'application/java-archive': '/x-java-archive /x-jar',
  'application/json': 'text/json',
  'application/msword': '/vnd.ms-word /x-msword /doc',
  'application/pdf': '/x-pdf /acrobat',
  'application/rtf': '/x-rtf text/rtf',
  'application/vnd.ms-excel': '/msexcel /x-msexcel /x-ms-excel /excel /x-excel /xls /x-xls',
  'application/vnd.ms-powerpoint': '/mspowerpoint /x-mspowerpoint /powerpoint',
  'application/vnd.ms-publisher': '/x-mspublisher',
  'application/vnd.visio': '/vnd.ms-visio /x-visio',
  'application/x-7z-compressed': '/x-7z',
  'application/x-bzip2': '/bzip2 /x-bzip /x-bz2',
  'application/x-cfb': '/x-ole-storage',
  'application/x-deb': '/vnd.debian.binary-package /x-debian-package',
  'application/x-lzh-compressed': '/x-lzh /x-lha',
  'application/x-msdownload': '/vnd.microsoft.portable-executable /x-dosexec /x-msdos-program',
  'application/x-msi': '/x-ms-installer /x-windows-installer',
  'application/x-ndjson': '/ndjson /jsonl /x-jsonlines',
  'application/x-rar-compressed': '/vnd.rar /x-rar /rar',
  'application/x-sqlite3': '/vnd.sqlite3',
  'application/x-tar': '/tar /x-gtar /x-ustar',
  'application/x-xz': '/xz',
  'application/xml': 'text/xml',
  'application/yaml': '/x-yaml text/yaml text/x-yaml',
  'application/zip': '/x-zip-compressed /x-zip /zip-compressed',
  'application/zstd': '/x-zstd',
  'audio/aac': '/x-aac /aacp /vnd.dlna.adts /x-hx-aac-adts',
  'audio/3gpp': '/3gp',
  'audio/aiff': '/x-aiff /aif /x-aifc',
  'audio/amr': '/x-amr',
  'audio/ape': '/x-ape',
  'audio/basic': '/x-au',
  'audio/flac': '/x-flac',
  'audio/matroska': '/x-matroska',
  'audio/midi': '/x-midi /mid',
  'audio/mp4': '/x-m4a /m4a /x-mp4 /m4b /x-m4b /mp4a-latm',
  'audio/mpeg': '/mp3 /x-mp3 /mpeg3 /x-mpeg /x-mpeg-3 /mpg /x-mpg',
  'audio/ogg': '/x-ogg application/ogg application/x-ogg',
  'audio/vnd.dolby.dd-raw': '/ac3',
  'audio/wav': '/x-wav /wave /vnd.wave /x-pn-wav',
  'audio/wavpack': '/x-wavpack',
  'audio/webm': '/weba',
  'audio/x-caf': '/caf',
  'audio/x-m4a': '/mp4 /m4a /x-mp4 /mp4a-latm',
  'audio/x-ms-asf': '/x-ms-wma /wma application/vnd.ms-asf',
  'font/otf': 'application/x-font-otf application/vnd.ms-opentype',
  'font/ttf': 'application/x-font-ttf',
  'font/woff': 'application/font-woff',
  'image/apng': '/png /x-png /vnd.mozilla.apng',
  'image/bmp': '/x-bmp /x-ms-bmp /x-windows-bmp',
  'image/heic': '/heif',
  'image/heic-sequence': '/heif-sequence',
  'image/icns': '/x-icns',
  'image/jp2': '/jpeg2000',
  'image/jpeg': '/jpg /pjpeg /jfif',
  'image/png': '/x-png',
  'image/svg+xml': '/svg',
  'image/tiff': '/tif /x-tiff',
  'image/vnd.adobe.photoshop': '/psd /x-psd /photoshop /x-photoshop application/photoshop application/x-photoshop',
  'image/vnd.ms-photo': '/jxr',
  'image/x-adobe-dng': '/dng',
  'image/x-icon': '/vnd.microsoft.icon /ico /x-ico /icon',
  'text/csv': '/x-csv /comma-separated-values /x-comma-separated-values application/csv application/x-csv',
  'text/javascript': 'application/javascript application/x-javascript',
  'text/markdown': '/x-markdown',
  'text/tab-separated-values': '/tsv',
  'text/vcard': '/x-vcard',
  'video/3gpp': '/3gp',
  'video/3gpp2': '/3g2',
  'video/matroska': '/x-matroska /mkv',
  'video/mp1s': '/mpeg /x-mpeg /mpg',
  'video/mp2p': '/mpeg /x-mpeg /mpg /x-mpeg2 /x-ms-vob',
  'video/mp2t': '/vnd.dlna.mpeg-tts',
  'video/mp4': 'application/mp4',
  'video/mpeg': '/x-mpeg /mpg',
  'video/ogg': '/x-ogg application/ogg application/x-ogg',
  'video/quicktime': '/x-quicktime /mov',
  'video/vnd.avi': '/x-msvideo /avi /x-avi /msvideo',
  'video/x-flv': '/flv application/x-flash-video',
  'video/x-m4v': '/mp4 /m4v application/mp4',
  'video/x-ms-asf': '/x-ms-wmv /wmv application/vnd.ms-asf',
};

const NAMES = new Map(
  Object.entries(OTHER_NAMES).map(([type, others]) => [
    type,
    [type, ...others.split(' ').map((name) => (name[0] === '/' ? type.split('/')[0] + name : name))],
  ]),
);

const spellingsOf = (type: string): string[] => NAMES.get(type.toLowerCase()) ?? [type.toLowerCase()];

/** Every name that a rule may call a file by, in lower case. */
export function namesOf(types: Types): string[] {
  if (types.length === 1) return spellingsOf(types[0]);
  // Sound passes under the type of its container, but not under the other names for a video.
  return types.flatMap((type, index) => (index > 0 && type.startsWith('video/') ? type : spellingsOf(type)));
}
