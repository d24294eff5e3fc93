import {
  elementOf,
  isExternal,
  type BoundaryFace,
  type BoundedSpace,
} from '../../boundaries/bounded-space.js';
import type { Behind, GeneratedBoundary } from '../../boundaries/generation/generated-boundary.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { dot, type Vec3 } from '../../geometry/vector.js';
import type { Boundary, Element } from '../../model/building.js';

/** How an energy model treats a surface. Glazing lies over the others, which together enclose the space. */
export type PatchKind = 'external' | 'ground' | 'internal' | 'adiabatic' | 'glazing';

/** A plane part of a boundary. Exported and computed boundaries both take this form, to be measured alike. */
export interface Patch {
  kind: PatchKind;
  polygon: FlatFace;
  outward: Vec3;
}

const KINDS: Record<Behind, PatchKind> = {
  outside: 'external',
  nothing: 'external',
  ground: 'ground',
  space: 'internal',
  void: 'internal',
  construction: 'adiabatic',
};
/** In metres: a boundary on the centre line of a thick wall is this far from the space. */
const DEEPEST = 0.4;
/** The cosine of the angle by which two facets of one curved face may differ. */
const ALIKE = 0.95;

function isGlazed(element: Element | undefined): boolean {
  if (!element || element.kind === 'door') return false;
  return (
    element.kind === 'window' || [element, element.whole].some((one) => one?.classes.has('IfcCurtainWall'))
  );
}

function glazingOf(patch: Patch, element: Element | undefined): Patch[] {
  const isOutside = patch.kind === 'external' || patch.kind === 'ground';
  return isOutside && isGlazed(element) ? [{ ...patch, kind: 'glazing' }] : [];
}

export function computedPatches(boundaries: readonly GeneratedBoundary[]): Patch[] {
  return boundaries.flatMap(({ behind, polygon, parent, element }) => {
    const patch = { kind: KINDS[behind], polygon, outward: polygon.normal };
    return [...(parent ? [] : [patch]), ...glazingOf(patch, element)];
  });
}

function mentionedType({ name, description }: Boundary): '2a' | '2b' | undefined {
  const text = `${name} ${description}`;
  if (/\b2b\b|3rd ?level/i.test(text)) return '2b';
  return /\b2a\b/i.test(text) ? '2a' : undefined;
}

function kindOf({ boundary, otherSide }: BoundaryFace): PatchKind {
  const type = mentionedType(boundary);
  if (type === '2b') return 'adiabatic';
  if (boundary.internalOrExternal === 'EXTERNAL_EARTH') return 'ground';
  if (isExternal(boundary)) return 'external';
  // With no type to go by, an importer makes a surface adiabatic if it finds no space on the other side.
  const isAlone = otherSide && !otherSide.corresponding && otherSide.adjacent.length === 0;
  return !type && isAlone ? 'adiabatic' : 'internal';
}

/** What the file says, right or wrong. */
export function exportedPatches({ faces, shell }: BoundedSpace): Patch[] {
  const inShell = shell && new Set(shell.map(({ polygon }) => polygon));
  return faces.flatMap((face) => {
    const patch = { kind: kindOf(face), polygon: face.polygon, outward: face.outward ?? face.polygon.normal };
    // A door or window adds to the shell only where its host is cut.
    const parts = face.isSubsurface
      ? face.uncovered.filter((part) => inShell?.has(part) ?? true)
      : [face.polygon];
    return [...parts.map((polygon) => ({ ...patch, polygon })), ...glazingOf(patch, elementOf(face))];
  });
}

/** Those of `others` that stand for the same part of the space's surface, the nearest first. */
export function counterpartsOf({ kind, polygon, outward }: Patch, others: readonly Patch[]): Patch[] {
  const depthOf = (other: Patch): number => Math.abs(polygon.heightOf(other.polygon.inner));
  return others
    .filter(
      (other) =>
        (other.kind === 'glazing') === (kind === 'glazing') &&
        dot(other.outward, outward) > ALIKE &&
        depthOf(other) <= DEEPEST &&
        polygon.mayOverlap(other.polygon.outer, 0),
    )
    .sort((a, b) => depthOf(a) - depthOf(b));
}
