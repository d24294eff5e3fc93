// Writes the spaces that a repair has changed or added.
import { groupBy } from '../../collections.js';
import { compose, IDENTITY, invert, toLocal, type Frame } from '../../geometry/frame.js';
import { AXES, boxAround } from '../../geometry/search/box.js';
import type { NewSpace } from '../../model/new-space.js';
import { valueOf } from '../../model/unreadable.js';
import type { Edit } from '../../step/edit.js';
import { Enumeration, Reference } from '../../step/values.js';
import type { Writable } from '../../step/write.js';
import type { Entity } from '../file/entity.js';
import { attempt } from '../file/faults.js';
import type { IfcFile } from '../file/ifc-file.js';
import { representationsOf } from '../shapes/bodies.js';
import type { Coordinates } from '../shapes/coordinates.js';
import { globalIdFor } from './global-id.js';
import { InstanceChanges, referenceTo, usesIn } from './instance-changes.js';
import type { NewInstances } from './new-instances.js';
import { SpaceQuantities } from './space-quantities.js';
import { writeShells } from './space-shapes.js';

/** An old shape that is to get other items. It is changed in its place unless another product has it too. */
interface OldShape {
  product: Entity;
  definition: Entity;
  body: Entity;
  box?: Entity;
  isShared: boolean;
}

export class SpaceWriter {
  private readonly uses: Int32Array;
  private readonly shapes = new Map<NewSpace, OldShape>();

  constructor(
    private readonly file: IfcFile,
    private readonly coordinates: Coordinates,
    private readonly spaces: readonly NewSpace[],
  ) {
    this.uses = spaces.length > 0 ? usesIn(file) : new Int32Array();
    const owners = (): { of(index: number): readonly number[] } =>
      file.referrers('IfcProductRepresentation', 'Representations');
    for (const one of spaces.filter(({ before }) => before)) {
      const product = file.byId(one.space.entity.id)!;
      const definition = product.entity('Representation');
      const body = file.byId(valueOf(one.before!.body)!.entity.id)!;
      const box = representationsOf(product).find(
        (other) => other.index !== body.index && other.text('RepresentationType') === 'BoundingBox',
      );
      const isShared =
        this.uses[definition.index]! > 1 ||
        [body, box ?? body].some(({ index }) => owners().of(index).length > 1);
      this.shapes.set(one, { product, definition, body, box, isShared });
    }
  }

  /** The indices of the items that no body has any longer, and of their styles. */
  outdated(): number[] {
    return [...this.shapes.values()]
      .flatMap(({ body, box, isShared }) => (isShared ? [] : [body, box ?? []].flat()))
      .flatMap((shape) => shape.referenced('Items'))
      .flatMap((item) => {
        const styles = this.file.referrers('IfcStyledItem', 'Item').of(item);
        const isAlone = this.uses[item] === 1 + styles.length && styles.every((one) => this.uses[one] === 0);
        return isAlone ? [item, ...styles] : [];
      });
  }

  write(out: NewInstances): Edit[] {
    if (this.spaces.length === 0) return [];
    const changes = new InstanceChanges(out);
    const quantities = new SpaceQuantities(out, changes, this.coordinates.units, this.uses);
    const added = this.spaces.filter(({ before }) => !before);
    // The added spaces have their numbers already.
    for (const { space } of added) out.lines.nextId = Math.max(out.lines.nextId, space.entity.id + 1);
    for (const [space, shape] of this.shapes) {
      this.reshape(space, shape, out, changes);
      quantities.update(shape.product, space);
    }
    for (const [id, members] of groupBy(added, ({ space }) => space.storey?.entity.id)) {
      const parent = id === undefined ? this.topmost() : this.file.byId(id);
      for (const space of members) {
        this.add(space, parent, out);
        quantities.add(space);
      }
      if (parent)
        out.named('IFCRELAGGREGATES', {
          GlobalId: globalIdFor(`parent of ${members[0]!.space.entity.globalId}`),
          OwnerHistory: out.history,
          RelatingObject: referenceTo(parent),
          RelatedObjects: members.map(({ space }) => new Reference(space.entity.id)),
        });
    }
    return changes.edits();
  }

  private topmost(): Entity | undefined {
    return this.file.all('IfcBuilding')[0] ?? this.file.all('IfcSite')[0] ?? this.file.all('IfcProject')[0];
  }

  private reshape(
    { space, shells }: NewSpace,
    { product, definition, body, box, isShared }: OldShape,
    out: NewInstances,
    changes: InstanceChanges,
  ): void {
    const placement = valueOf(space.placement)!;
    const shapes: [Entity, Record<string, Writable>][] = [
      [body, { RepresentationIdentifier: 'Body', ...writeShells(shells, placement, out) }],
    ];
    if (box) {
      const corners = shells.flatMap(({ faces }) => faces.flatMap(({ outer }) => outer));
      const { min, max } = boxAround(corners.map((corner) => toLocal(placement, corner)));
      const sizes = AXES.map((i) => out.length(max[i] - min[i]));
      shapes.push([box, { Items: [out.lines.add('IFCBOUNDINGBOX', out.point(min), ...sizes)] }]);
    }
    if (!isShared) return shapes.forEach(([shape, values]) => changes.set(shape, values));
    // A representation belongs to one shape, so the others are copied too.
    const Representations = representationsOf(product).map((old) =>
      changes.copy(old, shapes.find(([shape]) => shape.index === old.index)?.[1] ?? {}),
    );
    changes.set(product, { Representation: changes.copy(definition, { Representations }) });
  }

  private add({ space, shells }: NewSpace, parent: Entity | undefined, out: NewInstances): void {
    const { lines } = out;
    const placement = valueOf(space.placement)!;
    const [relativeTo, frame] = this.placementOf(parent);
    const shape = out.named('IFCSHAPEREPRESENTATION', {
      ContextOfItems: this.bodyContext(),
      RepresentationIdentifier: 'Body',
      ...writeShells(shells, placement, out),
    });
    const attributes = {
      GlobalId: space.entity.globalId!,
      OwnerHistory: out.history,
      Name: space.name!,
      Description: space.description!,
      ObjectType: space.objectType!,
      ObjectPlacement: lines.add(
        'IFCLOCALPLACEMENT',
        relativeTo,
        out.axes(compose(invert(frame), placement)),
      ),
      Representation: lines.add('IFCPRODUCTDEFINITIONSHAPE', null, null, [shape]),
      CompositionType: new Enumeration('ELEMENT'),
      InteriorOrExteriorSpace: new Enumeration('INTERNAL'),
      PredefinedType: new Enumeration('INTERNAL'),
    };
    const next = lines.nextId;
    lines.nextId = space.entity.id;
    out.named('IFCSPACE', attributes);
    lines.nextId = next;
  }

  private placementOf(parent: Entity | undefined): [Reference | null, Frame] {
    const placed = attempt((): [Reference, Frame] | undefined => {
      const placement = parent?.optionalEntity('ObjectPlacement', 'IfcObjectPlacement');
      return placement && [referenceTo(placement), this.coordinates.placement(placement)];
    });
    return valueOf(placed) ?? [null, IDENTITY];
  }

  private bodyContext(): Reference | null {
    const all = this.file.all('IfcGeometricRepresentationContext');
    const context =
      all.find((one) => one.text('ContextIdentifier') === 'Body' && one.text('ContextType') === 'Model') ??
      all.find(
        (one) => one.optionalNumber('CoordinateSpaceDimension') === 3 && one.text('ContextType') !== 'Plan',
      ) ??
      all[0];
    return context ? referenceTo(context) : null;
  }
}
