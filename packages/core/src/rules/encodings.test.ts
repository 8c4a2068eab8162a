import { table } from '../../testing/both-ways.ts';

const uuid = (version, variant = 'a') => `919108F7-52d1-${version}320-${variant}bac-f847db4148a8`;

table({
  uuid: [
    [uuid(0, 0), uuid('f')],
    [uuid('g'), uuid(4).replaceAll('-', ''), `{${uuid(4)}}`, `${uuid(4)}\n`],
  ],
  uuid3: [[uuid(3)], [uuid(4), uuid(3, 7)]],
  uuid4: [
    [uuid(4, 8), uuid(4, 'B')],
    [uuid(5), uuid(4, 'c')],
  ],
  uuid5: [[uuid(5)], [uuid(4)]],
  uuid7: [[uuid(7)], [uuid(4)]],
  ulid: [['7zzzzzzzzzzzzzzzzzzzzzzzzz'], ['8'.padEnd(26, '0'), '0'.padEnd(26, 'U'), '0'.repeat(25)]],
  mongoId: [['A'.repeat(24)], ['a'.repeat(23), 'g'.repeat(24)]],
  base64: [
    ['Zg==', 'Zm8=', 'Zm9v', '+/+/'],
    ['Zg', 'Z===', 'Zg=a', '-_-_', 'Zm9v\nZm9v'],
  ],
  base64Url: [
    ['Zg', 'Zg==', '-_-_'],
    ['Z', 'Zg=', '+/+/'],
  ],
  hexadecimal: [['0aF'], ['0x0a', 'g']],
  hexColor: [
    ['#fff', '#FFF8', 'ff0000', '#ff000080'],
    ['#ff', '#fffff', '##fff'],
  ],
  rgbColor: [
    ['rgb(0,0,255)', 'RGB( 5%, 5%, 100% )', 'rgba(0,0,0,.5)'],
    ['rgb(0,0,256)', 'rgb(0,0,5%)', 'rgba(0,0,0)', 'rgba(0,0,0,1.1)', 'rgb(0,0)'],
  ],
  dataUri: [
    ['data:,', 'data:text/plain;charset=utf-8,a%20b', 'data:image/png;base64,Zg=='],
    ['data:a', 'data:text,a', 'data:;base64,Zg', 'data:,a b', 'data:,%'],
  ],
  json: [
    ['null', '1', '"a"', '{"a":[]}'],
    ['{a:1}', "'a'", '[1,]'],
  ],
  semver: [
    ['0.0.0', '1.2.3-0a.0.-+001.b'],
    ['1.2', '01.2.3', '1.2.3-01', '1.2.3-a..b', '1.2.3+', 'v1.2.3'],
  ],
});
