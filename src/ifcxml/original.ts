import type { IfcFile, Original } from '../ifc/file/ifc-file.js';
import type { XmlNode } from '../xml/xml-node.js';
import { referenceOf, type IfcXmlDocument } from './document.js';
import type { InstanceReader } from './instance-reader.js';
import type { StepText } from './step-text.js';

const QUOTED_BYTES = 120;

/** Leads from places in the STEP text back to the XML. */
export class XmlOriginal implements Original {
  constructor(
    private readonly document: IfcXmlDocument,
    private readonly reader: InstanceReader,
    private readonly step: StepText,
  ) {}

  quote(offset: number): string {
    const { utf8 } = this.document;
    const { place } = this.nodeAt(offset);
    const before = utf8.subarray(utf8.lastIndexOf('\n', place.offset) + 1, place.offset);
    const column = before.subarray(before.lastIndexOf('\r') + 1).toString().length + 1;
    const tag = /^[^>]*>?/.exec(utf8.toString('utf8', place.offset, place.offset + QUOTED_BYTES))![0];
    return `at line ${place.line}, column ${column}: "${tag.replace(/\s+/g, ' ')}"`;
  }

  recordFaults(file: IfcFile): void {
    if (this.document.mismatch) file.faults.ofFile('step-encoding', this.document.mismatch);
    const rule = file.isSchemaExact ? 'schema-attribute' : 'schema-version';
    for (const { id, faults = [] } of this.reader.instances)
      for (const { topic, predicate } of faults) file.byId(id)?.report(rule, topic, () => predicate);
  }

  /** The element of the instance, or of the reference, that stands at an offset. */
  private nodeAt(offset: number): XmlNode {
    const { offsets, bytes } = this.step;
    const index = offsets.findLastIndex((start) => start <= offset);
    const node = this.reader.instances[index]?.node;
    if (!node) return this.document.header ?? this.document.nodes[0]!;
    if (offsets[index] === offset) return node;
    const id = parseInt(bytes.toString('latin1', offset + 1, offset + 20));
    const refersToIt = (one: XmlNode): boolean =>
      referenceOf(one) !== undefined && this.reader.numbering.of(referenceOf(one)) === id;
    return node.children.flatMap((attribute) => [attribute, ...attribute.children]).find(refersToIt) ?? node;
  }
}
