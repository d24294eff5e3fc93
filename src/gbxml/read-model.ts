import { emptyGraph } from '../model/empty-graph.js';
import type { GbxmlModel } from '../model/gbxml.js';
import { loadXmlLibrary, parseXml, treeOf, type XmlTree } from '../xml/parse-xml.js';
import { decodeXmlModel } from '../xml/size-limit.js';
import type { XmlNode } from '../xml/xml-node.js';
import { addBodies } from './bodies.js';
import { readCampus } from './campus.js';
import { DocumentLog, shown } from './document-log.js';
import { checkIdentity } from './identity.js';
import { checkNumbers } from './numbers.js';
import { Quantities } from './quantities.js';
import { GbxmlSource } from './source.js';
import { validateAgainst, type SchemaFile } from './xsd.js';

const NAMESPACE = 'http://www.gbxml.org/schema';

function checkVersion({ root, namespace }: XmlTree, log: DocumentLog): void {
  if (root.attributes.get('version')) log.pass('version');
  else log.fault('version', root, 'missing', 'The gbXML element has no version.', true);
  if (namespace === NAMESPACE) return;
  const found = namespace ? `the namespace ${shown(namespace)}` : 'no namespace';
  log.fault('version', root, 'namespace', `The gbXML element has ${found}, expected ${NAMESPACE}.`, true);
}

function exporterOf(root: XmlNode): string | undefined {
  const program = root.first('DocumentHistory')?.first('ProgramInfo');
  const [name, version] = [program?.textOf('ProductName'), program?.textOf('Version')];
  return name && [name, version].filter(Boolean).join(' ');
}

/** Reads a gbXML file, and validates it against `schema` if there is one. */
export async function readGbxml(content: Buffer, file: string, schema?: SchemaFile): Promise<GbxmlModel> {
  const { utf8, mismatch } = decodeXmlModel(content, file, 'gbXML');
  const library = await loadXmlLibrary();
  const log = new DocumentLog();
  const document = parseXml(library, utf8, file);
  let tree: XmlTree;
  try {
    tree = treeOf(library, document, utf8, file);
    if (schema) validateAgainst(library, document, tree.root, schema, log);
  } finally {
    document.dispose();
  }
  const { root, nodes } = tree;
  if (mismatch) log.fault('encoding', root, 'declaration', mismatch, true);
  else log.pass('encoding');
  checkVersion(tree, log);
  checkIdentity(nodes, log);
  checkNumbers(nodes, log);
  const quantities = new Quantities(root, nodes, log);
  const campus = readCampus(root, quantities);
  const version = `gbXML ${root.attributes.get('version') ?? ''}`.trimEnd();
  return {
    ...campus,
    schema: version,
    north: [],
    sites: [],
    faults: [],
    // A profile asks for IFC's classes, of which gbXML has none.
    graph: emptyGraph(version),
    meshForDrawing: () => Promise.resolve(addBodies(campus)),
    thermal: async () =>
      (await import('./thermal.js')).readThermalData(nodes, quantities.declared.length ?? 1),
    source: () => Promise.resolve(new GbxmlSource(utf8, nodes)),
    exporter: exporterOf(root),
    root: root.entity,
    surfaceReference: root.attributes.get('SurfaceReferenceLocation')?.trim(),
    metresPerUnit: quantities.declared.length,
    documentFaults: log.faults,
    documentPasses: log.passes,
  };
}
