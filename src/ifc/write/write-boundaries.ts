import type { Element } from '../../model/building.js';
import { GENERATED_MARK, SECOND_LEVEL_VIEW, type NewBoundary } from '../../model/new-boundary.js';
import { REPAIRED_MARK, type NewSpace } from '../../model/new-space.js';
import { referencesOf, withAllTheyAloneUse, type Edit, type InstanceFlags } from '../../step/edit.js';
import { layoutOf } from '../../step/layout.js';
import type { IfcFile } from '../file/ifc-file.js';
import type { Coordinates } from '../shapes/coordinates.js';
import { BoundaryInstances } from './boundary-instances.js';
import { editedCopy } from './edited-copy.js';
import { NewInstances } from './new-instances.js';
import { SpaceWriter } from './write-spaces.js';

/** Of ParentBoundary and CorrespondingBoundary among a boundary's attributes. */
const LINK_PLACES = [9, 10];

function describedAnew(file: IfcFile, isRepaired: boolean): string[] {
  const stated = file.headerValue('FILE_DESCRIPTION', 0);
  const lines = (Array.isArray(stated) ? stated : [stated]).filter(
    (line): line is string => typeof line === 'string' && line !== '' && !line.includes(GENERATED_MARK),
  );
  if (isRepaired && !lines.some((line) => line.includes(REPAIRED_MARK)))
    lines.push(`Comment [${REPAIRED_MARK}]`);
  const place = lines.findIndex((line) => /^\s*ViewDefinition\s*\[.*\]/i.test(line));
  const view = (lines[place] ?? 'ViewDefinition []').replace(/\[([^\]]*)\]/, (_, names: string) => {
    const others = names
      .split(',')
      .map((name) => name.trim())
      .filter((name) => name && !/^SpaceBoundary/i.test(name));
    return `[${[...others, SECOND_LEVEL_VIEW].join(', ')}]`;
  });
  return [...(place < 0 ? [view, ...lines] : lines.with(place, view)), `Comment [${GENERATED_MARK}]`];
}

/** The old boundaries of the spaces, and the virtual elements of an earlier run that no other boundary needs. */
function outdatedInstances(file: IfcFile, spaces: ReadonlySet<number>): number[] {
  const outdated = new Set<number>();
  const stillNamed = new Set<number>();
  for (const boundary of file.all('IfcRelSpaceBoundary')) {
    const [space] = boundary.referenced('RelatingSpace');
    // Those of the outside mirror the old ones of the spaces.
    if (
      space !== undefined &&
      (spaces.has(file.step.instances.id(space)) || file.isA(space, 'IfcExternalSpatialElement'))
    )
      outdated.add(boundary.index);
    else for (const element of boundary.referenced('RelatedBuildingElement')) stillNamed.add(element);
  }
  const containments = file
    .all('IfcRelContainedInSpatialStructure')
    .filter(
      (one) =>
        one.text('Description') === GENERATED_MARK &&
        !one.referenced('RelatedElements').some((element) => stillNamed.has(element)),
    );
  return [...outdated, ...containments.map(({ index }) => index)];
}

/** A boundary that stays must not name one that goes. */
function unlinkings(file: IfcFile, gone: InstanceFlags): Edit[] {
  const { text, instances } = file.step;
  return [...file.indicesOf('IfcRelSpaceBoundary')]
    .filter((index) => !gone[index] && referencesOf(file.step, index).some((used) => gone[used]))
    .flatMap((index) => {
      const { parameters, references } = layoutOf(text, instances, index);
      return LINK_PLACES.flatMap((place): Edit[] => {
        const [start = 0, end = 0] = parameters[place] ?? [];
        return references.some(
          ({ id, offset }) => offset >= start && offset < end && gone[instances.find(id)],
        )
          ? [[start, end, '$']]
          : [];
      });
    });
}

/**
 * A copy of the file in which `boundaries` take the place of the old ones of `spaces`, and which has the `repaired`
 * spaces. All else keeps its text.
 */
export function writeBoundaries(
  file: IfcFile,
  coordinates: Coordinates,
  spaces: readonly Element[],
  boundaries: readonly NewBoundary[],
  repaired: readonly NewSpace[] = [],
): Buffer {
  const spaceWriter = new SpaceWriter(file, coordinates, repaired);
  const gone = withAllTheyAloneUse(
    file.step,
    [...outdatedInstances(file, new Set(spaces.map(({ entity }) => entity.id))), ...spaceWriter.outdated()],
    (index) =>
      !file.isA(index, 'IfcRoot')
        ? !file.isA(index, 'IfcOwnerHistory')
        : file.isA(index, 'IfcVirtualElement'),
  );
  const kept = file.all('IfcVirtualElement').filter(({ index }) => !gone[index]);
  return editedCopy(file, {
    gone,
    description: describedAnew(file, repaired.length > 0),
    edits: unlinkings(file, gone),
    add(lines) {
      const out = new NewInstances(file, coordinates.units.metres, lines);
      const edits = spaceWriter.write(out);
      new BoundaryInstances(out, new Map(kept.map(({ ref }) => [ref.globalId, ref.id]))).write(boundaries);
      return edits;
    },
  });
}
