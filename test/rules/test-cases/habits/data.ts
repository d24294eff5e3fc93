// Where exporters put names, materials, roofs and boundaries.
import { listOf, real } from '../../../support/editable-file.js';
import { isRoof, ofKind } from './shapes.js';

const setOn = (pattern, index, value) => ({
  file(file) {
    for (const { args } of file.all(pattern)) args[index] = value;
  },
});

function dropProperty(file, object, name) {
  for (const relation of file.relationsOf('RELDEFINESBYPROPERTIES', object)) {
    const set = file.get(relation.args[5]);
    const kept = file.members(set.args[4]).filter(({ args }) => args[0] !== `'${name}'`);
    if (kept.length > 0) set.args[4] = listOf(kept);
    else file.remove(relation, set);
  }
}

function addStorey(file, name, building) {
  const storey = file.rooted('BUILDINGSTOREY', `'${name}'`, '$', '$', '$', '$', '$', '.ELEMENT.', '$');
  file.relate('RELAGGREGATES', building, listOf([storey]));
  return storey;
}

function moveOutOfStorey(file, element) {
  for (const { args } of file.relationsOf('RELCONTAINEDINSPATIALSTRUCTURE', element))
    args[4] = listOf(file.members(args[4]).filter((one) => one !== element));
}

function asRoof(file, slab) {
  for (const relation of file.relationsOf('RELDEFINESBYPROPERTIES', slab))
    file.get(relation.args[5]).args[2] = "'Pset_RoofCommon'";
  return Object.assign(slab, { type: 'IFCROOF', args: slab.args.with(8, '.FLAT_ROOF.') });
}

const roofsOf = (file, verdict) =>
  ofKind(verdict, 'slab')
    .filter(isRoof)
    .map(({ label }) => file.named(label));

export const DATA_HABITS = {
  'there are no layers for the surface resistances (Revit)': {
    building({ elements }) {
      for (const { construction } of elements.filter((one) => one.construction?.layers))
        construction.layers = construction.layers.filter(({ thickness }) => thickness > 0.001);
    },
  },
  'layers are listed from the room (Archicad)': {
    file(file) {
      const usages = file.all('MATERIALLAYERSETUSAGE');
      for (const { args } of usages) {
        const total = file
          .members(file.get(args[0]).args[0])
          .reduce((sum, layer) => sum + Number(layer.args[1]), 0);
        const isPositive = args[2] === '.POSITIVE.';
        args.splice(
          2,
          2,
          isPositive ? '.NEGATIVE.' : '.POSITIVE.',
          real(Number(args[3]) + (isPositive ? total : -total)),
        );
      }
      for (const { args } of new Set(usages.map((usage) => file.get(usage.args[0]))))
        args[0] = listOf(file.members(args[0]).toReversed());
    },
  },
  'layer sets have no name (Bonsai)': setOn('MATERIALLAYERSET', 1, '$'),
  'a wall has a single material beside its layers (Revit)': {
    file(file) {
      file.relate(
        'RELASSOCIATESMATERIAL',
        listOf(file.all('WALLSTANDARDCASE')),
        file.add('MATERIAL', "'Default Wall'"),
      );
    },
  },
  'the code is in the name of the type, which has another IsExternal (Archicad, Bonsai, Revit)': {
    file(file, verdict) {
      for (const { label, construction, external } of ofKind(verdict, 'wall')) {
        const wall = file.named(label);
        const value = file.add(
          'PROPERTYSINGLEVALUE',
          "'IsExternal'",
          '$',
          `IFCBOOLEAN(.${external ? 'F' : 'T'}.)`,
          '$',
        );
        const set = file.rooted('PROPERTYSET', "'Pset_WallCommon'", '$', listOf([value]));
        const type = file.rooted(
          'WALLTYPE',
          `'${construction.code} 480'`,
          '$',
          '$',
          listOf([set]),
          '$',
          '$',
          '$',
          '.STANDARD.',
        );
        file.relate('RELDEFINESBYTYPE', listOf([wall]), type);
        dropProperty(file, wall, 'Reference');
      }
    },
  },
  'the code of a door or window is in its name (Revit)': {
    file(file, verdict) {
      for (const { label, construction } of verdict.elements.filter(({ fills }) => fills)) {
        const filling = file.named(label);
        dropProperty(file, filling, 'Reference');
        filling.args[2] = `'M_Single:${construction.code}:${filling.ref.slice(1)}'`;
      }
    },
  },
  'UniFormat is a classification, with finer codes and the true ones for doors (Revit)': {
    file(file) {
      for (const element of file.all('WALLSTANDARDCASE|DOOR|WINDOW')) {
        const printed = element.args[3].slice(1, 6);
        const code = (element.type === 'IFCDOOR' && { D2030: 'B2030', C1010: 'C1020' }[printed]) || printed;
        const reference = file.add('CLASSIFICATIONREFERENCE', '$', `'${code}100'`, '$', '$');
        file.relate('RELASSOCIATESCLASSIFICATION', listOf([element]), reference);
        element.args[3] = '$';
      }
    },
  },
  'doors and windows have no overall size (Bonsai)': {
    file(file) {
      for (const { args } of file.all('DOOR|WINDOW')) args.splice(8, 2, '$', '$');
    },
  },
  'an IfcRoof groups the slab, has its data and is named by its boundaries (Revit)': {
    file(file, verdict) {
      // The slab's instance becomes the roof, so that all that named the slab names the roof.
      for (const roof of roofsOf(file, verdict).slice(0, 1)) {
        const slab = file.rooted('SLAB', "'Basic Roof'", '$', ...roof.args.slice(4));
        asRoof(file, roof).args[6] = '$';
        file.relate('RELAGGREGATES', roof, listOf([slab]));
      }
    },
  },
  'an IfcRoof has the body itself (Bonsai)': {
    file(file, verdict) {
      for (const roof of roofsOf(file, verdict)) asRoof(file, roof);
    },
  },
  'the roof is on a level of its own, and another level is empty (Revit)': {
    file(file, verdict) {
      const [building] = file.all('BUILDING');
      const roofs = roofsOf(file, verdict);
      for (const roof of roofs) moveOutOfStorey(file, roof);
      file.relate('RELCONTAINEDINSPATIALSTRUCTURE', listOf(roofs), addStorey(file, 'Roof', building));
      addStorey(file, 'Parapet', building);
      file.all('PROPERTYSINGLEVALUE').find(({ args }) => args[0] === "'NumberOfStoreys'").args[2] =
        `IFCINTEGER(${verdict.storeys.length + 1})`;
    },
  },
  'an empty default building stands first (Bonsai)': {
    file(file) {
      const building = file.rooted(
        'BUILDING',
        "'My Building'",
        '$',
        '$',
        '$',
        '$',
        '$',
        '.ELEMENT.',
        '$',
        '$',
        '$',
      );
      addStorey(file, 'My Storey', building);
      file.relate('RELAGGREGATES', file.all('SITE')[0], listOf([building]));
      file.instances = new Map([[building.ref, building], ...file.instances]);
    },
  },
  'the site and the building have their names in Name (Revit, Bonsai)': setOn('SITE|BUILDING', 7, '$'),
  'the building and its storeys state no elevation (Bonsai)': setOn('BUILDING|BUILDINGSTOREY', 9, '$'),
  'a space does not say that it is inside (Archicad)': setOn('SPACE', 9, '.NOTDEFINED.'),
  'virtual boundaries name no element (Revit)': {
    file(file) {
      for (const virtual of file.all('VIRTUALELEMENT')) {
        moveOutOfStorey(file, virtual);
        file.remove(virtual);
      }
      for (const { args } of file.all('RELSPACEBOUNDARY')) if (args[7] === '.VIRTUAL.') args[5] = '$';
    },
  },
  'boundaries are named Second Level (Archicad)': setOn('RELSPACEBOUNDARY', 2, "'Second Level'"),
  'first-level boundaries stand beside the others (IFC2SB)': {
    file(file) {
      for (const { args } of file.all('RELSPACEBOUNDARY'))
        file.rooted('RELSPACEBOUNDARY', "'1stLevel'", '$', ...args.slice(4));
    },
  },
  'walls are plain IfcWall (Revit, Bonsai)': {
    file(file) {
      for (const wall of file.all('WALLSTANDARDCASE')) wall.type = 'IFCWALL';
    },
  },
};
