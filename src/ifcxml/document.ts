import { InputError } from '../input-error.js';
import { loadXmlLibrary, parseXml, treeOf, type XmlTree } from '../xml/parse-xml.js';
import { decodeXmlModel } from '../xml/size-limit.js';
import type { XmlNode } from '../xml/xml-node.js';

/** An ifcXML document in a form that can be read. */
export interface IfcXmlDocument {
  utf8: Buffer;
  /** How the bytes differ from the declared encoding. */
  mismatch?: string;
  /** All elements, in document order. */
  nodes: XmlNode[];
  header?: XmlNode;
  /** The instances that are not nested in others. */
  outermost: XmlNode[];
  /** As FILE_SCHEMA would give it. */
  schema: string;
  /** What the document leaves out of the names of entities and types: `Ifc` in the older form. */
  omittedPrefix: string;
}

const SCHEMA_NAME = /IFC(?:2X\d?(?:_FINAL)?|4(?:X\d)?)/i;
const ENTITY = /<!ENTITY|&(?!#|(?:lt|gt|amp|quot|apos);)[^\s&;]+;/;
const HEADER = /^(iso_10303_28_)?header$/;
const ABOUT_THE_DATA = /^(express|schema_population)$/;

export const referenceOf = ({ attributes }: XmlNode): string | undefined =>
  attributes.get('ref') ?? attributes.get('href')?.replace(/^#/, '');

/** With a DOCTYPE, the parser would drop an entity that it cannot find, and say nothing. */
function refuseEntities(utf8: Buffer, file: string): void {
  if (!utf8.includes('<!DOCTYPE')) return;
  const text = utf8.toString('latin1');
  const at = text.search(ENTITY);
  if (at < 0) return;
  throw new InputError(
    `The file ${text[at] === '&' ? 'uses' : 'declares'} an XML entity, and entities in ifcXML are never expanded or fetched.`,
    'Write its content in place of the entity, and remove the DOCTYPE.',
    { file, line: text.slice(0, at).split(/\r\n?|\n/).length },
  );
}

async function parsed(utf8: Buffer, file: string): Promise<XmlTree & { namespaces: string[] }> {
  refuseEntities(utf8, file);
  const library = await loadXmlLibrary();
  const document = parseXml(library, utf8, file);
  try {
    const holders = document.find('/*/*[local-name()="uos"]/*[1] | /*/*[local-name()="uos"] | /*/*[1] | /*');
    const namespaces = holders.flatMap((one) => (one instanceof library.XmlElement ? one.namespaceUri : []));
    return { ...treeOf(library, document, utf8, file, { verbatim: true }), namespaces: namespaces.reverse() };
  } finally {
    document.dispose();
  }
}

/** The namespace comes first: exporters of IFC2X3 have left `i-ifc2x2` as the configuration. */
function schemaOf(root: XmlNode, namespaces: readonly string[]): string {
  const stated = [root, ...root.all('express'), ...root.all('uos')].flatMap(({ attributes }) =>
    ['schema_name', 'configuration', 'schemaLocation'].flatMap((name) => attributes.get(name) ?? []),
  );
  const names = [...namespaces, ...stated].flatMap(
    (text) => text.match(new RegExp(SCHEMA_NAME, 'gi'))?.at(-1) ?? [],
  );
  return (names[0] ?? 'IFC2X3').toUpperCase().replace('2X3_FINAL', '2X3');
}

/** The IFC4 form writes simple values as XML attributes: `<IfcWall Name="a">`. */
const hasValueAttributes = ({ attributes }: XmlNode): boolean =>
  [...attributes.keys()].some((name) => /^[A-Z]/.test(name));

export async function readDocument(content: Buffer, file: string): Promise<IfcXmlDocument> {
  const { utf8, mismatch } = decodeXmlModel(content, file, 'ifcXML');
  const { root, nodes, namespaces } = await parsed(utf8, file);
  const place = { file, line: root.place.line };
  const parts = root.children.flatMap((child) => (child.name === 'uos' ? child.children : child));
  const outermost = parts.filter(({ name }) => !HEADER.test(name) && !ABOUT_THE_DATA.test(name));
  const schema = schemaOf(root, namespaces);
  if (/^IFC(4|2X4)/.test(schema) || outermost.some(hasValueAttributes))
    throw new InputError(
      'This is the IFC4 form of ifcXML (ifcXML4), which is not read.',
      'Export the model as an .ifc file (ISO 10303-21), or as IFC2X3 ifcXML.',
      place,
    );
  if (outermost.length === 0)
    throw new InputError('This ifcXML file holds no instances.', 'Export the model again.', place);
  const prefixed = outermost.filter(({ name }) => /^Ifc/i.test(name));
  return {
    utf8,
    mismatch,
    nodes,
    header: parts.find(({ name }) => HEADER.test(name)),
    outermost,
    schema,
    omittedPrefix: prefixed.length * 2 < outermost.length ? 'Ifc' : '',
  };
}
