import type { ElementEntry } from '../criteria/verdict-format.js';
import { quoted } from '../findings/wording.js';
import { sizeOfOpening } from '../matching/filling-geometry.js';
import { worded } from '../matching/text-match.js';
import type { Element } from '../model/building.js';
import { commonSetOf, commonValue, isComparedSet } from '../rules/test-cases/properties/common-sets.js';
import { statedSideOf } from '../rules/test-cases/properties/property.js';
import { classTextsOf } from '../rules/test-cases/properties/uniformat.js';
import type { Derivation } from './derivation.js';
import { lengthEntry } from './entries.js';

const UNIFORMAT = /(?:^|[^\p{L}\p{N}])([A-GZ]\d{4,})(?![\p{L}\p{N}])[\s:|-]*(.*)/u;

/** IFC4 divides these into classes that IFC2X3 tells apart only by type. */
const GENERAL_CLASSES = [
  'IfcDistributionControlElement',
  'IfcEnergyConversionDevice',
  'IfcFlowController',
  'IfcFlowFitting',
  'IfcFlowMovingDevice',
  'IfcFlowSegment',
  'IfcFlowStorageDevice',
  'IfcFlowTerminal',
  'IfcFlowTreatmentDevice',
  'IfcFurnishingElement',
];

/** The class as every schema version has it. */
export function generalClassOf({ classes, entity }: Element): string {
  return (
    GENERAL_CLASSES.find((one) => classes.has(one)) ?? entity.type.replace(/(Standard|Elemented)Case$/, '')
  );
}

export function nameEntry(text: string | undefined): string | undefined {
  return worded(text)?.trim();
}

function uniformatOf(derivation: Derivation, element: Element): string | undefined {
  const classes = element.classifications.map(({ code, title }) => [code, title].filter(Boolean).join(' '));
  for (const text of classes.filter((one) => one && !UNIFORMAT.test(one)))
    derivation.leaveOut('Classifications other than UniFormat', quoted(text));
  const [, code, title = ''] =
    [...classes, ...classTextsOf(element).map(({ text }) => text)]
      .map((text) => UNIFORMAT.exec(text))
      .find(Boolean) ?? [];
  return code && `${code} ${title.trim()}`.trim();
}

function propertiesOf(
  derivation: Derivation,

  element: Element,
): ElementEntry['properties'] {
  const sets = [...element.properties()].flatMap(([set, written]) => {
    if (!isComparedSet(set)) {
      derivation.leaveOut('Values in property sets that have no bearing on energy', quoted(set));
      return [];
    }
    const values = [...written].flatMap(([name, value]) => {
      // These two have keys of their own.
      if (name === 'Reference' || (name === 'IsExternal' && set === commonSetOf(element))) return [];

      if (value === null) derivation.leaveOut('Properties that have no single value', `${set}.${name}`);
      if (value === null || value === '') return [];
      return [[name, typeof value === 'number' ? Number(value.toPrecision(7)) : value] as const];
    });
    return values.length > 0 ? [[set, Object.fromEntries(values)] as const] : [];
  });
  return sets.length > 0 ? Object.fromEntries(sets) : undefined;
}

function isExternal(element: Element): boolean | undefined {
  if (element.kind === 'space') return statedSideOf(element) === 'EXTERNAL';
  const value = commonValue(element, 'IsExternal');
  return typeof value === 'boolean' ? value : undefined;
}

/** What a verdict says of an element besides its shape, its relationships and its construction. */
export function attributesOf(
  derivation: Derivation,

  element: Element,
): Pick<ElementEntry, 'width' | 'height' | 'name' | 'uniformat' | 'external' | 'properties'> {
  const size = (metres = 0): number | undefined =>
    lengthEntry(metres) > 0 ? lengthEntry(metres) : undefined;
  const { kind, overallWidth, overallHeight } = element;
  const isUnsized =
    (kind === 'door' || kind === 'window') && (overallWidth === undefined || overallHeight === undefined);
  const opening = isUnsized ? sizeOfOpening(derivation, element) : undefined;
  return {
    width: size(overallWidth ?? opening?.width),
    height: size(overallHeight ?? opening?.height),
    name: element.kind === 'space' ? (nameEntry(element.longName) ?? nameEntry(element.name)) : undefined,
    uniformat: uniformatOf(derivation, element),
    external: isExternal(element),
    properties: propertiesOf(derivation, element),
  };
}
