import { groupBy } from '../../collections.js';
import {
  describeUniformat,
  type CaseCriteria,
  type Construction,
  type ExpectedElement,
} from '../../criteria/case-criteria.js';
import type { TestCase } from '../../criteria/catalogue.js';
import { expectedSolid } from '../../criteria/expected-shapes.js';
import { Measures } from '../../findings/measures.js';
import { capitalised, counted, listed, rounded } from '../../findings/wording.js';
import { describeBoundary } from './boundaries.js';
import { describeLayers } from './constructions.js';
import { gbxmlEntries, surfaceEntries } from './gbxml.js';
import { describeShape } from './shapes.js';

/** A name and what is said of it. */
export type BriefEntry = [name: string, lines: string[]];

/** What a vendor needs to model a case's building without the report. */
export interface Brief {
  title: string;
  introduction: string[];
  sections: { title: string; entries: BriefEntry[] }[];
  criteria: CaseCriteria;
}

const SECTION_OF = {
  wall: 'Walls',
  slab: 'Slabs',
  column: 'Columns',
  virtual: 'Air walls',
  opening: 'Openings',
  door: 'Doors and windows',
  window: 'Doors and windows',
  space: 'Spaces',
  other: 'Other elements',
};

function entry(name: string, ...lines: (string | false | undefined)[]): BriefEntry {
  return [name, lines.filter((line): line is string => Boolean(line))];
}

function angle(parts: number[] | undefined, positive: string, negative: string): string | undefined {
  const [degrees, minutes, seconds] = parts?.map(Math.abs) ?? [];
  return (
    parts && `${degrees}° ${minutes}′ ${seconds}″ ${parts.some((part) => part < 0) ? negative : positive}`
  );
}

function siteEntries(measures: Measures, { project, site, building, storeys }: CaseCriteria): BriefEntry[] {
  const named = (longName?: string): string | undefined => longName && `LongName "${longName}"`;
  const raised = (elevation?: number): string | false =>
    elevation !== undefined && `Elevation ${measures.length(elevation)}`;
  const north = building?.trueNorth;
  const turn = north ? rounded((Math.atan2(-north[0], north[1]) * 180) / Math.PI, 1) : 0;
  return [
    entry('Project', named(project?.longName)),
    entry(
      'Site',
      named(site?.longName),
      [angle(site?.latitude, 'N', 'S'), angle(site?.longitude, 'E', 'W')].filter(Boolean).join(', '),
      raised(site?.elevation),
    ),
    entry(
      'Building',
      named(building?.longName),
      raised(building?.elevation),
      building?.numberOfStoreys !== undefined &&
        `Pset_BuildingCommon.NumberOfStoreys = ${building.numberOfStoreys}`,
      north &&
        `True north is ${Math.abs(turn)}° ${turn < 0 ? 'clockwise' : 'anticlockwise'} from the y axis: (${north.join(', ')})`,
    ),
    ...storeys.map(({ label, elevation }) => entry('Storey', `Name "${label}"`, raised(elevation))),
  ];
}

function constructionEntry(
  measures: Measures,
  { elements }: CaseCriteria,
  construction: Construction,
): BriefEntry {
  const { id, description, material } = construction;
  return entry(
    id,
    description,
    material && `Material: ${material.name}`,
    ...describeLayers(measures, construction, elements),
  );
}

function elementEntry(measures: Measures, criteria: CaseCriteria, element: ExpectedElement): BriefEntry {
  const {
    label,
    storey,
    construction,
    uniformat,
    external,
    names,
    host,
    fills,
    width,
    height,
    boundaryCount,
  } = element;
  const facts = [
    names && `Name "${names[0]}"`,
    host ? `cut from ${host.label}` : storey?.label,
    construction?.id,
    uniformat?.[0] && describeUniformat(uniformat[0]),
    external !== undefined && (external ? 'external' : 'internal'),
    boundaryCount !== undefined && counted(boundaryCount, 'boundary', 'boundaries'),
  ];
  const sill = fills && (expectedSolid(fills)?.box.min[2] ?? 0) - (storey?.elevation ?? 0);
  const size = width && height ? `${measures.length(width)} wide and ${measures.length(height)} high, ` : '';
  const shape = fills
    ? `${size}with its sill at ${measures.length(sill ?? 0)}, in ${fills.label}.`
    : describeShape(measures, criteria, element);
  return entry(label, capitalised(facts.filter(Boolean).join('; ')), capitalised(shape));
}

function exportEntries(
  measures: Measures,
  { unit, tolerance, counts, boundaries, elements }: CaseCriteria,
): BriefEntry[] {
  const free = elements.filter(({ body }) => body && !body.type).map(({ label }) => label);
  return [
    entry(
      'Format',
      `IFC2X3, IFC4 or IFC4X3, with the ${unit} as the length unit. The tolerance is ${measures.gap(tolerance)}.`,
    ),
    entry('Classes', listed(Object.entries(counts).map(([type, count]) => `${count} ${type}`))),
    entry(
      'Bodies',
      "Walls and slabs are extrusions ('Body', SweptSolid or Clipping), not Breps or meshes. Other things may have any kind of body.",
      free.length > 0 && `These may be written in any way: ${listed(free)}.`,
    ),
    entry(
      'Properties',
      "The construction code as Reference, and IsExternal, in each element's common property set. The UniFormat code in its Description or as a classification.",
    ),
    entry(
      'Materials',
      'A layer set for each wall and slab, with the code in its name. Its usage puts layer 1 on the stated side. The surface resistances may be left out.',
    ),
    entry(
      'Boundaries',
      boundaries &&
        `${boundaries.count} second-level space boundaries with geometry, named "${boundaries.list[0]?.names[0]}", facing outward, with no holes for doors and windows.`,
      boundaries &&
        `The type of a boundary, "2a" or "2b", is written in its Description. It may be left out, but must not be wrong.`,
      boundaries?.list.some(({ shape }) => 'arc' in shape) &&
        'The counts include the facets of curved surfaces. Other facets that keep areas within 1 % pass, except under --strict.',
    ),
  ];
}

export function briefOf(criteria: CaseCriteria, testCase?: TestCase): Brief {
  const measures = new Measures(criteria.unit, criteria.tolerance);
  const constructions = new Set(criteria.elements.flatMap(({ construction }) => construction ?? []));
  const sections = [
    {
      title: 'How to model it',
      entries: (testCase?.instructions ?? []).map((text, i) => entry(`${i + 1}.`, text)),
    },
    { title: 'Project and site', entries: siteEntries(measures, criteria) },
    {
      title: 'Constructions',
      entries: [...constructions].map((one) => constructionEntry(measures, criteria, one)),
    },
    ...[...groupBy(criteria.elements, ({ kind }) => SECTION_OF[kind])].map(([title, elements]) => ({
      title,
      entries: elements.map((one) => elementEntry(measures, criteria, one)),
    })),
    {
      title: 'Space boundaries',
      entries: [...groupBy(criteria.boundaries?.list ?? [], ({ space }) => space)].map(
        ([{ label }, boundaries]) =>
          entry(label, ...boundaries.map((one) => describeBoundary(measures, one))),
      ),
    },
    { title: 'Surfaces', entries: surfaceEntries(measures, criteria) },
    { title: 'Export settings', entries: criteria.energyModel ? [] : exportEntries(measures, criteria) },
    { title: 'As gbXML', entries: gbxmlEntries(measures, criteria) },
  ].map(({ title, entries }) => ({ title, entries: entries.filter(([, lines]) => lines.length > 0) }));
  return {
    title: testCase ? `${criteria.title}: ${testCase.title}` : criteria.title,
    introduction: [
      ...(testCase ? [`${testCase.purpose} Origin: ${testCase.origin}.`] : []),
      `Coordinates are the building's, by the ${criteria.unit}: x to the east, y to the north of the plan, z up.`,
    ],
    sections: sections.filter(({ entries }) => entries.length > 0),
    criteria,
  };
}
