import { remembered } from '../collections.js';
import type { Schema } from '../ifc/file/schema.js';
import type { XmlNode } from '../xml/xml-node.js';
import { applyInverses, type Inverse } from './apply-inverses.js';
import { referenceOf, type IfcXmlDocument } from './document.js';
import { positionOf, type Instance } from './instance.js';
import { forwardOf } from './inverses.js';
import { listOrder } from './list-order.js';
import { literal, underlying } from './literals.js';
import { Numbering } from './numbering.js';

const WRAPPER = /-wrapper$/;
const isNil = ({ attributes }: XmlNode): boolean => /^(true|1)$/.test(attributes.get('nil') ?? '');

/** Turns the elements of a document into instances with STEP values. */
export class InstanceReader {
  readonly numbering: Numbering;
  /** In document order. */
  readonly instances: Instance[] = [];
  private readonly inverses: Inverse[] = [];
  private readonly keywords = new Map<string, string>();
  private readonly positions = new Map<string, number>();
  /** A wrapped value may have an id, and be used again by reference. */
  private readonly sharedValues = new Map<string | undefined, XmlNode>();

  constructor(
    private readonly document: IfcXmlDocument,
    private readonly schema: Schema,
  ) {
    this.numbering = new Numbering(document.nodes);
    for (const node of document.nodes)
      if (node.id && referenceOf(node) === undefined && this.isValue(node))
        this.sharedValues.set(node.id, node);
    for (const node of document.outermost) if (!this.sharedValues.has(node.id)) this.numberOf(node);
    applyInverses(this.instances, this.inverses);
  }

  private keywordOf({ name }: XmlNode): string {
    return remembered(this.keywords, name, () =>
      `${/^Ifc/i.test(name) ? '' : this.document.omittedPrefix}${name.replace(WRAPPER, '')}`
        .replace(/\W/g, '_')
        .toUpperCase(),
    );
  }

  /** Whether an element wraps a value, as `<IfcLabel>` and `<ex:double-wrapper>` do, and is no instance. */
  private isValue(node: XmlNode): boolean {
    const keyword = this.keywordOf(node);
    if (this.schema.definition(keyword).isKnown) return false;
    return WRAPPER.test(node.name) || !!this.schema.typeNamed(keyword) || node.text.trim() !== '';
  }

  /** Of the instance that an element refers to, or that it is. It reads the latter. */
  private numberOf(node: XmlNode): number {
    const reference = referenceOf(node);
    if (reference !== undefined) return this.numbering.of(reference);
    const keyword = this.keywordOf(node);
    const definition = this.schema.definition(keyword);
    const instance: Instance = { id: this.numbering.of(node.id), node, keyword, definition, values: [] };
    this.instances.push(instance);
    for (const child of node.children) this.readAttribute(instance, child);
    return instance.id;
  }

  private readAttribute(instance: Instance, node: XmlNode): void {
    const { definition, keyword, values } = instance;
    const position = remembered(this.positions, `${keyword} ${node.name}`, () =>
      positionOf(definition, node.name),
    );
    const attribute = definition.attributes[position];
    if (attribute && values[position] === undefined) {
      values[position] = this.valueOf(instance, node, attribute.type);
      return;
    }
    // Instances that are nested here exist all the same, and others may refer to them.
    const targets = node.children
      .filter((child) => !this.isValue(child))
      .map((child) => this.numberOf(child));
    const forward = forwardOf(definition, node.name);
    if (forward) for (const target of targets) this.inverses.push({ owner: instance.id, target, forward });
    else if (attribute) this.fault(instance, node, 'which repeats an attribute');
    else if (definition.isKnown)
      this.fault(instance, node, `which is no attribute of it in ${this.schema.name}`);
  }

  private fault(instance: Instance, { name, place }: XmlNode, what: string): void {
    (instance.faults ??= []).push({
      topic: `<${name}>`,
      predicate: `has <${name}> on line ${place.line}, ${what}.`,
    });
  }

  /** The content of an attribute's element, or of a wrapper. */
  private valueOf(instance: Instance, node: XmlNode, declared: string): string {
    const type = underlying(this.schema, declared);
    const { children, text } = node;
    const reference = referenceOf(node);
    if (reference !== undefined) return `#${this.numbering.of(reference)}`;
    if (children.length === 0) {
      const isUnset = !text.trim() && (isNil(node) || this.isSelect(type) || this.isEntity(type));
      return isUnset ? '$' : literal(this.schema, type, text);
    }
    const isList = type.endsWith('[]');
    const items = children.map((child) => this.itemOf(instance, child, isList ? type.slice(0, -2) : type));
    return isList || items.length > 1 ? `(${this.inOrder(instance, children, items).join(',')})` : items[0]!;
  }

  private itemOf(instance: Instance, written: XmlNode, type: string): string {
    const shared = this.sharedValues.get(referenceOf(written));
    // A value that holds references could hold itself.
    const node = shared?.children.every((child) => referenceOf(child) === undefined && !child.children[0])
      ? shared
      : written;
    if (referenceOf(node) !== undefined || !this.isValue(node)) {
      const isEmpty = isNil(node) && referenceOf(node) === undefined && !node.id && !node.children[0];
      return isEmpty ? '$' : `#${this.numberOf(node)}`;
    }
    const keyword = this.keywordOf(node);
    const named = this.schema.typeNamed(keyword);
    const isPlain = named
      ? underlying(this.schema, named) === underlying(this.schema, type) || /^(real|number)$/.test(type)
      : WRAPPER.test(node.name);
    if (isPlain && !this.isSelect(type)) return this.valueOf(instance, node, type);
    return `${keyword}(${this.valueOf(instance, node, named ?? 'string')})`;
  }

  /** `pos` gives an item's place in a list, whatever the order of the elements. */
  private inOrder(instance: Instance, nodes: readonly XmlNode[], items: string[]): string[] {
    const order = listOrder(nodes);
    if (Array.isArray(order)) return order.map((i) => items[i]!);
    // A set has no order to lose.
    if (!/^(set|bag)/.test(order.parent?.attributes.get('cType') ?? ''))
      this.fault(instance, order, 'whose pos is repeated or not a whole number');
    return items;
  }

  private isSelect(type: string): boolean {
    const row = this.schema.type(type);
    return typeof row === 'object' && 'select' in row;
  }

  private isEntity(type: string): boolean {
    return this.schema.definition(type.toUpperCase()).isKnown;
  }
}
