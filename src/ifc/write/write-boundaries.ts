import { maxBy } from '../../collections.js';
import type { Element } from '../../model/building.js';
import { GENERATED_MARK, SECOND_LEVEL_VIEW, type NewBoundary } from '../../model/new-boundary.js';
import {
  linkEdits,
  referencesOf,
  removalsOf,
  withAllTheyAloneUse,
  withEdits,
  type Edit,
  type InstanceFlags,
} from '../../step/edit.js';
import { layoutOf, statementEnd } from '../../step/layout.js';
import { formatValue, InstanceLines } from '../../step/write.js';
import type { IfcFile } from '../file/ifc-file.js';
import { BoundaryInstances } from './boundary-instances.js';

/** Of ParentBoundary and CorrespondingBoundary among a boundary's attributes. */
const LINK_PLACES = [9, 10];

function describedAnew(file: IfcFile): string[] {
  const stated = file.headerValue('FILE_DESCRIPTION', 0);
  const lines = (Array.isArray(stated) ? stated : [stated]).filter(
    (line): line is string => typeof line === 'string' && line !== '' && !line.includes(GENERATED_MARK),
  );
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

function headerEdit(file: IfcFile, newline: string): Edit {
  const { header } = file.step;
  const place = header.findIndex(({ type }) => type === 'FILE_DESCRIPTION');
  const level = file.headerValue('FILE_DESCRIPTION', 1);
  const text = `FILE_DESCRIPTION${formatValue([describedAnew(file), typeof level === 'string' ? level : '2;1'])};`;
  if (place < 0) return [header[0]!.offset, header[0]!.offset, text + newline];
  const { offset } = header[place]!;
  return [offset, statementEnd(file.step.text, offset), text];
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

/** A copy of the file in which `boundaries` take the place of the old ones of `spaces`. All else keeps its text. */
export function writeBoundaries(
  file: IfcFile,
  metres: number,
  spaces: readonly Element[],
  boundaries: readonly NewBoundary[],
): Buffer {
  const { step } = file;
  const { text, instances } = step;
  const gone = withAllTheyAloneUse(
    step,
    outdatedInstances(file, new Set(spaces.map(({ entity }) => entity.id))),
    (index) =>
      !file.isA(index, 'IfcRoot')
        ? !file.isA(index, 'IfcOwnerHistory')
        : file.isA(index, 'IfcVirtualElement'),
  );
  // A number that a dangling or external reference names must not come to life.
  const absent = [...step.dangling, ...step.links.anchored, ...step.links.external.values()].filter(
    ({ id }) => instances.find(id) < 0,
  );
  let lastId = maxBy(absent, ({ id }) => id)?.id ?? 0;
  for (let index = 0; index < instances.size; index++)
    if (!gone[index]) lastId = Math.max(lastId, instances.id(index));
  const kept = file.all('IfcVirtualElement').filter(({ index }) => !gone[index]);
  const newline = text.bytes.subarray(0, 1000).includes('\r\n') ? '\r\n' : '\n';
  const added = new BoundaryInstances(
    file,
    metres,
    new InstanceLines(lastId + 1, newline),
    new Map(kept.map(({ ref }) => [ref.globalId, ref.id])),
  );
  added.write(boundaries);
  const end = statementEnd(text, instances.offset(instances.size - 1));
  const addition: Edit = [end, end, added.lines.bytes()];
  return withEdits(text.bytes, [
    headerEdit(file, newline),
    ...removalsOf(step, gone),
    ...unlinkings(file, gone),
    ...linkEdits(step, gone),
    addition,
  ]);
}
