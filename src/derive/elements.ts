import { gather, groupBy, NONE } from '../collections.js';
import type { ElementEntry } from '../criteria/verdict-format.js';
import { Measures } from '../findings/measures.js';
import { capitalised } from '../findings/wording.js';
import { IDENTITY, type Frame } from '../geometry/frame.js';
import { boxAround } from '../geometry/search/box.js';
import type { CheckedModel } from '../matching/checked-model.js';
import { boxWithoutBody } from '../matching/element-matching.js';
import { cornersOf, placedItemsOf } from '../matching/found-shapes.js';
import { placeLayers } from '../matching/layer-placement.js';
import { kindOf } from '../matching/roofs.js';
import type { Element, Storey } from '../model/building.js';
import { Unreadable, valueOf } from '../model/unreadable.js';
import { checkFillingPosition } from '../rules/test-cases/elements/filling-position.js';
import { statedRoleOf } from '../rules/test-cases/elements/slab-class.js';
import { attributesOf, generalClassOf, nameEntry } from './attributes.js';
import type { Constructions } from './constructions.js';
import type { Derivation } from './derivation.js';
import { headingOf, directionEntry, pointEntry } from './entries.js';
import { statedElements, statedFor } from './roofs.js';
import { stateShape } from './shapes.js';

export interface StatedElement {
  id: string;
  entry: ElementEntry;
  frame: Frame;
}

const KIND_ORDER: Element['kind'][] = [
  'space',
  'wall',
  'slab',
  'column',
  'virtual',
  'opening',
  'door',
  'window',
  'other',
];
const MAX_NAME_IN_LABEL = 50;

function nounOf(element: Element): string {
  const kind = kindOf(element);
  if (kind !== 'other') return kind === 'virtual' ? 'virtual element' : kind;
  return generalClassOf(element)
    .slice(3)
    .replace(/\B(?=[A-Z])/g, ' ')
    .toLowerCase();
}

/** An id and a label for each element, numbered within its class. */
function identify(elements: readonly Element[]): Map<Element, { id: string; label: string }> {
  const byKind = groupBy(elements, kindOf);
  const sorted = gather(KIND_ORDER, (kind) => byKind.get(kind) ?? NONE);
  const nameOf = ({ longName, name }: Element): string | undefined =>
    (nameEntry(longName) ?? nameEntry(name))?.slice(0, MAX_NAME_IN_LABEL);
  const namesakes = groupBy(
    elements.filter(({ kind }) => kind === 'space'),
    nameOf,
  );
  const identities = new Map<Element, { id: string; label: string }>();
  for (const [noun, group] of groupBy(sorted, nounOf)) {
    const [stem, title] = [`${noun} `.replace(/[^a-z0-9]+/g, '-'), capitalised(noun)];
    group.forEach((element, i) => {
      const name = nameOf(element);
      const isKnownByName = element.kind === 'space' && name && namesakes.get(name)?.length === 1;
      const label = isKnownByName ? name : `${title} ${i + 1}${name ? ` (${name})` : ''}`;
      identities.set(element, { id: `${stem}${i + 1}`, label });
    });
  }
  return identities;
}

function standsInOpening(derivation: Derivation, filling: Element): boolean | undefined {
  const status = checkFillingPosition(
    derivation,
    new Measures('metre', derivation.tolerance),
    filling,
  )?.status;
  return status === 'pass' || status === 'fail' ? status === 'pass' : undefined;
}

function layerUsageOf(derivation: Derivation, element: Element): ElementEntry['layerUsage'] {
  const placed = placeLayers(derivation, element, derivation.tolerance);
  return (
    placed && {
      at: pointEntry(placed.at),
      direction: directionEntry(placed.direction),
      offElement: placed.offBy === undefined ? undefined : true,
    }
  );
}

export function deriveElements(
  derivation: Derivation,
  model: CheckedModel,
  constructions: Constructions,
  storeyIds: ReadonlyMap<Storey | undefined, string>,
): Map<Element, StatedElement> {
  const { fromWorld } = derivation;
  const identities = identify(statedElements(derivation));

  const boundaries = groupBy(model.boundaries, ({ element }) => element);
  const idOf = (element: Element | undefined): string | undefined => element && identities.get(element)?.id;

  const hasShape = (opening: Element): boolean =>
    Boolean(valueOf(derivation.solidsOf(opening))?.length) || cornersOf(opening, fromWorld).length > 0;
  const placeOf = (element: Element): ElementEntry['near'] => {
    const corners = cornersOf(element, fromWorld);
    const box =
      corners.length > 0
        ? boxAround(corners)
        : boxWithoutBody(element, boundaries.get(element) ?? [], () => fromWorld);
    return box && [pointEntry(box.min), pointEntry(box.max)];
  };
  const state = (element: Element, id: string, label: string): StatedElement => {
    const { opening, entity } = element;
    const kind = kindOf(element);
    const host = element.host && statedFor(derivation, element.host, () => cornersOf(element, fromWorld));
    const fills = opening?.kind === 'opening' && !opening.opening ? opening : undefined;
    const items = fills ? NONE : placedItemsOf(element, fromWorld);
    if (items instanceof Unreadable) derivation.leaveOut('Bodies that cannot be evaluated', entity);
    const shape = valueOf(items)?.length ? stateShape(derivation, element, valueOf(items)!) : undefined;
    const isBuilt = !['space', 'opening', 'virtual'].includes(kind);
    const near = shape || (fills && hasShape(fills)) ? undefined : placeOf(element);
    const construction = isBuilt ? constructions.keyOf(element) : undefined;
    const { origin, axes, body, polyhedron, measures } = shape?.entry ?? {};
    const { width, height, name, uniformat, external, properties } = attributesOf(derivation, element);
    // Written out, since a spread makes each slow to build and to read.
    const entry: ElementEntry = {
      kind,
      class: kind === 'other' ? generalClassOf(element) : undefined,
      role: kind === 'slab' ? (statedRoleOf(element) ?? 'slab') : undefined,
      label,
      heading: headingOf(entity),
      storey: storeyIds.get(element.storey),
      host: host && !host.host && !host.opening ? idOf(host) : undefined,
      fills: idOf(fills),
      origin,
      axes,
      body,
      polyhedron,
      measures,
      near,
      inOpening: fills && standsInOpening(derivation, element),
      construction,
      layerUsage: isBuilt && shape ? layerUsageOf(derivation, element) : undefined,
      width,
      height,
      name,
      uniformat,
      external,
      properties,
    };
    derivation.sources.set(id, [element]);
    return { id, entry, frame: shape?.frame ?? IDENTITY };
  };
  return new Map([...identities].map(([element, { id, label }]) => [element, state(element, id, label)]));
}
