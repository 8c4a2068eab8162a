import type { ContentReader } from './content-reader.ts';
import type { Types } from './type-names.ts';

// A compound file (MS-CFB) is a small file system. What it holds shows in the names at the top of its directory; deeper
// ones belong to embedded documents, and the class of its root is often left blank.

const COMPOUND = 'application/x-cfb';

const BY_NAME = Object.entries({
  worddocument: 'application/msword',
  workbook: 'application/vnd.ms-excel',
  book: 'application/vnd.ms-excel',
  'powerpoint document': 'application/vnd.ms-powerpoint',
  visiodocument: 'application/vnd.visio',
  quill: 'application/vnd.ms-publisher',
  '__properties_version1.0': 'application/vnd.ms-outlook',
  // Which Office file it is cannot be told without its password.
  encryptedpackage: 'application/x-tika-ooxml-protected',
});

/** The class of a Windows Installer package, patch or transform, after the byte in which they differ. */
const INSTALLER_CLASS = '100c0000000000c000000000000046';
const INSTALLER_PACKAGE = 0x84;

/** Sector and entry numbers above this mean that there is none. */
const LAST = 0xfffffffa;
const ENTRY = 128;
const TABLES_IN_HEADER = 109;

class Directory {
  private readonly sectorSize: number;
  /** The sectors of the directory, and those that list the allocation table's, as far as each has been followed. */
  private readonly sectors: number[];
  private readonly lists: number[];

  constructor(
    private readonly reader: ContentReader,
    private readonly header: Buffer,
  ) {
    this.sectorSize = header.readUInt16LE(30) === 12 ? 4096 : 512;
    this.sectors = [header.readUInt32LE(48)];
    this.lists = [header.readUInt32LE(68)];
  }

  async entry(index: number): Promise<Buffer> {
    const { sectors, sectorSize } = this;
    const position = Math.floor((index * ENTRY) / sectorSize);
    while (sectors.length <= position) sectors.push(await this.after(sectors[sectors.length - 1]));
    return this.reader.read((sectors[position] + 1) * sectorSize + ((index * ENTRY) % sectorSize), ENTRY);
  }

  private async numberIn(sector: number, index: number): Promise<number> {
    return (await this.reader.read((sector + 1) * this.sectorSize + index * 4, 4)).readUInt32LE();
  }

  private async after(sector: number): Promise<number> {
    const perSector = this.sectorSize / 4;
    return this.numberIn(await this.tableSector(Math.floor(sector / perSector)), sector % perSector);
  }

  private async tableSector(index: number): Promise<number> {
    if (index < TABLES_IN_HEADER) return this.header.readUInt32LE(76 + index * 4);
    const { lists } = this;
    // The last number of each list is where the next one is.
    const perList = this.sectorSize / 4 - 1;
    const position = Math.floor((index - TABLES_IN_HEADER) / perList);
    while (lists.length <= position) lists.push(await this.numberIn(lists[lists.length - 1], perList));
    return this.numberIn(lists[position], (index - TABLES_IN_HEADER) % perList);
  }
}

/** The entries of one folder are a tree, each with a left and a right neighbour. */
async function namesUnder(directory: Directory, folder: Buffer): Promise<Set<string>> {
  const names = new Set<string>();
  const indexes = new Set([folder.readUInt32LE(76)]);
  for (const index of indexes) {
    if (index > LAST) continue;
    const entry = await directory.entry(index);
    names.add(entry.toString('utf16le', 0, Math.min(entry.readUInt16LE(64), 64) - 2).toLowerCase());
    indexes.add(entry.readUInt32LE(68)).add(entry.readUInt32LE(72));
  }
  return names;
}

export async function compoundTypes(reader: ContentReader, header: Buffer): Promise<Types> {
  const directory = new Directory(reader, header);
  const root = await directory.entry(0);
  if (root.toString('hex', 81, 96) === INSTALLER_CLASS)
    return root[80] === INSTALLER_PACKAGE ? ['application/x-msi', COMPOUND] : [COMPOUND];
  const names = await namesUnder(directory, root);
  const type = BY_NAME.find(([name]) => names.has(name))?.[1];
  return type ? [type, COMPOUND] : [COMPOUND];
}
