import { sumBy } from '../../collections.js';
import { InputError, tooLarge } from '../../input-error.js';
import { MAX_MODEL_BYTES } from '../../model-file.js';
import { crc32 } from '../../platform/node.js';

const ZIP_AGAIN =
  'Zip one .ifc file again, with the Deflate method and no password, or pass the .ifc itself.';
const DIRECTORY_ENTRY = Buffer.from('PK\x01\x02', 'latin1');
const CHECKSUM_OFFSET = 16;
const IFCXML = /\.ifc\.?xml$/i;
/** The copies of metadata that macOS adds to an archive. */
const RESOURCE_FORK = /(^|[\\/])(__MACOSX[\\/]|\._)/;

export function isZip(content: Buffer): boolean {
  return ['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08'].includes(content.toString('latin1', 0, 4));
}

/** fflate neither checks nor shows checksums, and damage can turn one digit into another. */
function listsChecksum(archive: Buffer, checksum: number): boolean {
  for (
    let at = archive.lastIndexOf(DIRECTORY_ENTRY);
    at > 0;
    at = archive.lastIndexOf(DIRECTORY_ENTRY, at - 1)
  ) {
    const end = at + CHECKSUM_OFFSET + 4;
    if (end <= archive.length && archive.readUInt32LE(at + CHECKSUM_OFFSET) === checksum) return true;
  }
  return false;
}

function soleModel<Entry extends { name: string }>(entries: Entry[], file: string): Entry {
  const files = entries.filter(({ name }) => !RESOURCE_FORK.test(name) && !name.endsWith('/'));
  const inStep = files.filter(({ name }) => /\.ifc$/i.test(name));
  const models = inStep.length > 0 ? inStep : files.filter(({ name }) => IFCXML.test(name));
  if (models.length === 1) return models[0]!;
  const names = (models.length > 0 ? models : files).map(({ name }) => JSON.stringify(name));
  const listing = names.slice(0, 3).join(', ') + (names.length > 3 ? ', ...' : '');
  if (models.length > 1) {
    throw new InputError(
      `The archive holds ${models.length} models: ${listing}.`,
      'Unzip it, and pass one of them.',
      { file },
    );
  }
  throw new InputError(`The archive holds no .ifc file${listing && `, only ${listing}`}.`, ZIP_AGAIN, {
    file,
  });
}

/** The one model in an .ifczip. Its size is checked before it is unpacked, and no more than that size is kept. */
export async function unzipModel(
  archive: Buffer,
  file: string,
  maxStepBytes: number,
  maxXmlBytes = maxStepBytes,
): Promise<Buffer> {
  const { unzipSync } = await import('fflate');
  const damaged = (cause: string): InputError =>
    new InputError(`The zip archive is damaged, cut off or encrypted: ${cause}.`, ZIP_AGAIN, { file });
  const unzip = (
    filter: (entry: { name: string; originalSize: number }) => boolean,
  ): Record<string, Uint8Array> => {
    try {
      return unzipSync(archive, { filter });
    } catch (error) {
      throw damaged((error as Error).message);
    }
  };

  const entries: { name: string; originalSize: number }[] = [];
  unzip((entry) => {
    // A damaged directory can claim billions of entries.
    if (entries.push(entry) * DIRECTORY_ENTRY.length > archive.length) throw new Error('invalid directory');
    return false;
  });
  const { name, originalSize } = soleModel(entries, file);
  const maxBytes = IFCXML.test(name) ? maxXmlBytes : maxStepBytes;
  if (originalSize > maxBytes) {
    const reason = `Unzipped, ${JSON.stringify(name)} is larger than the limit of ${Math.round(maxBytes / 2 ** 20)} MB.`;
    throw new InputError(reason, 'Split it into smaller files.', { file });
  }
  const bytes = unzip((entry) => entry.name === name)[name];
  if (!bytes || !listsChecksum(archive, crc32(bytes)))
    throw damaged(`${JSON.stringify(name)} fails its checksum`);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The model in an archive. With an `original`, it takes the place of that one's model, and the other files stay. */
export async function zipModel(
  model: Uint8Array,
  name: string,
  original?: { archive: Buffer; file: string },
): Promise<Uint8Array> {
  const { unzipSync, zipSync } = await import('fflate');
  const entries: { name: string; originalSize: number }[] = [];
  if (original) unzipSync(original.archive, { filter: (entry) => !entries.push(entry) });
  const own = original && soleModel(entries, original.file).name;
  if (original && sumBy(entries, (entry) => (entry.name === own ? 0 : entry.originalSize)) > MAX_MODEL_BYTES)
    throw tooLarge(original.file, MAX_MODEL_BYTES);
  const others = original && unzipSync(original.archive, { filter: (entry) => entry.name !== own });
  // Beside other files it keeps its place, since it may refer to them. A fixed date keeps the archive the same.
  const path = own && entries.length > 1 ? own.replace(IFCXML, '.ifc') : name;
  return zipSync({ [path]: model, ...others }, { mtime: '2000-01-01T12:00:00' });
}
