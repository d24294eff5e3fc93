import { groupBy } from '../../collections.js';
import type { Rule } from '../../findings/rule.js';
import type { DocumentAspect, GbxmlModel } from '../../model/gbxml.js';
import type { GbxmlContext } from './gbxml-context.js';
import { schema, SHELL_RULES, SURFACE_DEFINITIONS } from './sources.js';

export const DOCUMENT_RULES: Record<DocumentAspect, Rule> = {
  encoding: {
    id: 'gbxml-encoding',
    title: "The XML declaration names the file's actual encoding",
    source: 'XML 1.0, section 4.3.3',
    severity: 'warn',
    why: 'A strict parser refuses the file, and a lenient one may garble its names.',
    mend: 'Write the declaration with the same encoder as the rest of the file, preferably in UTF-8.',
  },
  version: {
    id: 'gbxml-version',
    title: 'The root has a version and the gbXML namespace',
    source: schema('gbXML'),
    severity: 'warn',
    why: 'Importers choose the schema by the version, and find no element outside the namespace.',
    mend: 'Write version and xmlns="http://www.gbxml.org/schema" on the gbXML element.',
  },
  units: {
    id: 'gbxml-units',
    title: 'The root declares its units, and every unit is valid in the schema and matches the values',
    source: schema('gbXML'),
    severity: 'fail',
    defect: 'Units are missing or wrong',
    why: 'An importer that has to guess may take feet for metres, and every area is then eleven times too large.',
    mend: 'Write lengthUnit, areaUnit, volumeUnit and temperatureUnit on the gbXML element, spelled as in the schema. Write each value in its declared unit.',
  },
  id: {
    id: 'gbxml-id',
    title: 'Ids are given, unique and valid XML names',
    source: SHELL_RULES,
    severity: 'fail',
    defect: 'Ids are missing or used twice',
    why: 'A reference to an id that is used twice may lead to either element, and importers drop one of the two.',
    mend: 'Give every Space, Surface and Opening an id that is unique in the file. Start it with a letter, and use only letters, digits, _, - and full stops.',
  },
  reference: {
    id: 'gbxml-dangling-reference',
    title: 'Every reference leads to an element of the right kind',
    source: SURFACE_DEFINITIONS,
    severity: 'fail',
    defect: 'References lead to no element, or to the wrong kind',
    why: 'A surface loses its space or construction, or a space loses its loads. The importer then uses defaults.',
    mend: 'Write the element that is referred to, or leave the reference out.',
  },
  number: {
    id: 'gbxml-number',
    title: 'Numbers have the form and the range that the schema requires',
    source: schema('RectangularGeometry, Area, Volume, Level and Location'),
    severity: 'fail',
    defect: 'Values are not numbers',
    why: 'Importers stop at the value, or read it as zero.',
    mend: 'Write a finite number with a decimal point, no exponent, no unit and no thousands separator, in every locale.',
  },
  xsd: {
    id: 'gbxml-xsd',
    title: 'The file is valid against the schema given with --xsd',
    source: 'XML Schema 1.0',
    severity: 'fail',
    defect: 'The file is not valid against the schema',
    why: 'An importer that validates its input refuses the file.',
    mend: "Change the element as the message says, or give --xsd the schema of the file's gbXML version.",
  },
};

/** Faults in the same words, such as many references to one missing element, are one finding. */
export function checkDocument(
  { documentFaults, documentPasses, root }: GbxmlModel,
  context: GbxmlContext,
): void {
  for (const [aspect, rule] of Object.entries(DOCUMENT_RULES))
    context.countPasses(rule, documentPasses[aspect as DocumentAspect] ?? 0);
  for (const [first, ...others] of groupBy(
    documentFaults,
    ({ aspect, message }) => aspect + message,
  ).values()) {
    const { aspect, cause, message, entity, owner = root, isHarmless } = first!;
    const flaw = {
      cause,
      status: isHarmless ? ('warn' as const) : undefined,
      message:
        others.length > 0 ? `${message} This is the first of ${others.length + 1} such places.` : message,
      related: others.length > 0 ? others.map((other) => other.entity) : undefined,
    };
    context.on(DOCUMENT_RULES[aspect], entity, flaw, owner);
  }
}
