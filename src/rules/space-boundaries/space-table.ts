import type { Bodies } from '../../boundaries/bodies.js';
import {
  elementOf,
  isExternal,
  isOutdoors,
  type BoundaryFace,
  type BoundedSpace,
} from '../../boundaries/bounded-space.js';
import { groundContactAmong, isFloor } from '../../boundaries/ground-contact.js';
import { enclosedVolume } from '../../boundaries/shell.js';
import { gather, sumBy } from '../../collections.js';
import type { Table } from '../../findings/result.js';
import { rounded } from '../../findings/wording.js';

const COLUMNS: Table['columns'] = [
  { key: 'space', title: 'Space' },
  { key: 'globalId', title: 'GlobalId' },
  { key: 'floorArea', title: 'Floor', unit: 'm²' },
  { key: 'volume', title: 'Volume', unit: 'm³' },
  { key: 'externalArea', title: 'External', unit: 'm²' },
  { key: 'groundArea', title: 'Ground', unit: 'm²' },
  { key: 'glazedArea', title: 'Glazed', unit: 'm²' },
  { key: 'gapArea', title: 'Gaps', unit: 'm²' },
];

const isOfWindowOrCurtainWall = (face: BoundaryFace): boolean =>
  ['IfcWindow', 'IfcCurtainWall'].some((name) => elementOf(face)?.classes.has(name));
/** A subsurface adds to the shell only where its host is cut. */
const shellArea = ({ isSubsurface, uncovered, polygon }: BoundaryFace): number =>
  isSubsurface ? sumBy(uncovered, ({ area }) => area) : polygon.area;

/** The figures that an energy model would take from each space's boundaries. */
export function spaceTable(boundedSpaces: readonly BoundedSpace[], bodies: Bodies): Table {
  const indoors = boundedSpaces.filter((boundedSpace) => !isOutdoors(boundedSpace));
  const faces = gather(indoors, (boundedSpace) => boundedSpace.faces);
  const isOnGround = groundContactAmong(faces);
  const rows = indoors.map((boundedSpace) => {
    const { space } = boundedSpace;
    const solids = bodies.known(space);
    const external = boundedSpace.faces.filter(({ boundary }) => isExternal(boundary));
    const figure = (value: number | undefined): number | null =>
      value === undefined ? null : rounded(value, 3);
    const total = (some: BoundaryFace[], area = shellArea): number | null =>
      figure(boundedSpace.faces.length > 0 ? sumBy(some, area) : undefined);
    return {
      space: [...new Set([space.name, space.longName])].filter(Boolean).join(' '),
      globalId: space.entity.globalId ?? null,
      floorArea: total(boundedSpace.faces.filter(isFloor), (face) => -shellArea(face) * face.outward![2]),
      volume: figure(
        enclosedVolume(boundedSpace) ??
          (solids.length > 0 ? sumBy(solids, (solid) => solid.volume()) : undefined),
      ),
      externalArea: total(external.filter((face) => !isOnGround(face))),
      groundArea: total(external.filter(isOnGround)),
      glazedArea: total(external.filter(isOfWindowOrCurtainWall), ({ polygon }) => polygon.area),
      gapArea: figure(boundedSpace.gapArea),
    };
  });
  return { id: 'spaces', title: 'Spaces', columns: COLUMNS, rows };
}
