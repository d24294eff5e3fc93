import { IfcFile } from '../../src/ifc/file/ifc-file.js';
import { underlying } from '../../src/ifcxml/literals.js';
import { DERIVED, Enumeration, Reference, Typed } from '../../src/step/values.js';

const TRUTH = { T: 'true', F: 'false', U: 'unknown' };
const escaped = (text) => text.replace(/[<&\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/**
 * Writes IFC2X3 STEP text as ifcXML. `nested` writes each instance inside the first that uses it, and lists of
 * numbers as text. `older` is the form of the PACES report.
 */
export function writeIfcXml(step, { nested = false, older = false } = {}) {
  const file = new IfcFile(Buffer.from(step), 'a.ifc');
  const { schema } = file;
  const written = new Set();
  const tagOf = (name) => (older ? name.replace(/^Ifc/, '') : name);

  function item(value, type, pos = '') {
    if (value instanceof Reference) {
      const target = file.byId(value.id);
      if (nested && !written.has(value.id)) return instance(target, pos);
      return `<${tagOf(target.type)}${pos} xsi:nil="true" ${older ? 'href' : 'ref'}="i${value.id}"/>`;
    }
    const name = value instanceof Typed ? schema.typeNamed(value.type) : type;
    const tag = schema.type(name) ? tagOf(name) : 'ex:double-wrapper';
    return `<${tag}${pos}>${content(value instanceof Typed ? value.value : value, name)}</${tag}>`;
  }

  function content(value, declared) {
    const type = underlying(schema, declared);
    if (Array.isArray(value)) {
      if ((nested || older) && value.every((one) => typeof one === 'number')) return value.join(' ');
      return value.map((one, i) => item(one, type.slice(0, -2), older ? '' : ` ex:pos="${i}"`)).join('\n');
    }
    if (value instanceof Reference || value instanceof Typed) return item(value, type);
    if (value instanceof Enumeration) return TRUTH[value.name] ?? value.name.toLowerCase();
    return escaped(String(value));
  }

  function instance(entity, pos = '') {
    written.add(entity.ref.id);
    const attributes = file.step.parameters(entity.index).flatMap((value, i) => {
      const { name, type } = entity.definition.attributes[i];
      const tag = older ? name[0].toLowerCase() + name.slice(1) : name;
      return value === null || value === DERIVED ? [] : `<${tag}>${content(value, type)}</${tag}>\n`;
    });
    return `<${tagOf(entity.type)} id="i${entity.ref.id}"${pos}>\n${attributes.join('')}</${tagOf(entity.type)}>\n`;
  }

  const entities = Array.from({ length: file.step.instances.size }, (_, index) => file.at(index));
  const ordered = nested ? [...file.all('IfcRoot'), ...entities] : entities;
  const body = ordered.map((entity) => (written.has(entity.ref.id) ? '' : instance(entity))).join('');
  const namespaces = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:ex="urn:iso10303-28:ex"';
  if (older)
    return `<ifcXML ${namespaces} xmlns="http://www.iai-international.org/ifcXML/ifc2x/IFC2X_FINAL">\n${body}</ifcXML>\n`;
  const views = escaped([file.headerValue('FILE_DESCRIPTION', 0)].flat().join(' '));
  return `<?xml version="1.0" encoding="UTF-8"?>
<ex:iso_10303_28 ${namespaces} version="2.0">
<ex:iso_10303_28_header><ex:documentation>${views}</ex:documentation></ex:iso_10303_28_header>
<ex:uos id="uos_1" xmlns="http://www.iai-tech.org/ifcXML/IFC2x3/FINAL">
${body}</ex:uos>
</ex:iso_10303_28>
`;
}
