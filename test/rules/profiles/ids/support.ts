import { scratchFile } from '../../../support/files.js';

export const simple = (tag, text) => `<${tag}><simpleValue>${text}</simpleValue></${tag}>`;
export const restricted = (tag, facets) =>
  `<${tag}><xs:restriction>${facets.map(([name, value]) => `<xs:${name} value="${value}"/>`).join('')}</xs:restriction></${tag}>`;

/** Text is a simple value, and a list of pairs a restriction. */
export const facet = (kind, parts, attributes = '') =>
  `<${kind} ${attributes}>${Object.entries(parts)
    .map(([tag, value]) => (Array.isArray(value) ? restricted(tag, value) : simple(tag, value)))
    .join('')}</${kind}>`;
export const entity = (name, more) => facet('entity', { name, ...more });

export const specification = (applicability, requirements = '', occurs = '', attributes = 'name="Walls"') =>
  `<specification ${attributes} ifcVersion="IFC4">\n<applicability ${occurs}>${applicability}</applicability>\n<requirements>${requirements}</requirements></specification>`;

export const idsFile = (...specifications) =>
  scratchFile(
    'client.ids',
    `<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema"><info><title>Client</title></info>
<specifications>${specifications.join('\n')}</specifications></ids>`,
  );

export const idsFindings = ({ findings }) => findings.filter(({ rule }) => rule.startsWith('ids.'));
