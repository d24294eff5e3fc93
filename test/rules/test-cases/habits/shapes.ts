// How exporters write bodies. `building` changes a copy of the verdict set, and `file` the export of that copy.
import { compose, IDENTITY, transformPoint } from '../../../../src/geometry/frame.js';
import { extrude } from '../../../../src/geometry/solids/extrusion.js';
import { add, scale } from '../../../../src/geometry/vector.js';
import { METRES_PER } from '../../../../src/model/length-units.js';
import { listOf, real } from '../../../support/editable-file.js';

export const ofKind = ({ elements }, kind) => elements.filter((one) => one.kind === kind);
export const isRoof = ({ uniformat }) => uniformat?.[0].code === 'B1020';

const isFlat = ({ body, frame }) =>
  body.type === 'SweptSolid' && compose(frame, body.position).z[2] === 1 && body.direction[2] === 1;
const UPSIDE_DOWN = { ...IDENTITY, y: [0, -1, 0], z: [0, 0, -1] };

const mirrored = (loop) =>
  loop.map(({ point: [x, y], arc }) => ({
    point: [x, -y],
    arc: arc && { centre: [arc.centre[0], -arc.centre[1]], sweep: -arc.sweep },
  }));

function asBreps(kind, pattern) {
  return (file, verdict) =>
    ofKind(verdict, kind).forEach(({ body }, i) => {
      const points = new Map();
      const pointAt = (point) => {
        const coordinates = scale(point, 1 / METRES_PER[verdict.unit]);
        const key = coordinates.map((one) => Math.round(one * 1e6)).join();
        if (!points.has(key)) points.set(key, file.point(coordinates));
        return points.get(key);
      };
      const faces = extrude(body.area, body).map((corners) =>
        file.add(
          'FACE',
          listOf([file.add('FACEOUTERBOUND', file.add('POLYLOOP', listOf(corners.map(pointAt))), '.T.')]),
        ),
      );
      const brep = file.add('FACETEDBREP', file.add('CLOSEDSHELL', listOf(faces)));
      file.representation(file.all(pattern)[i]).args.splice(2, 2, "'Brep'", listOf([brep]));
    });
}

export const SHAPE_HABITS = {
  'openings reach past their walls (Bonsai)': {
    building(verdict) {
      for (const { body } of ofKind(verdict, 'opening')) {
        body.position = {
          ...body.position,
          origin: transformPoint(body.position, scale(body.direction, -0.35)),
        };
        body.depth += 0.7;
      }
    },
  },
  'openings are two items (Archicad)': {
    file(file) {
      for (const opening of file.all('OPENINGELEMENT')) {
        const body = file.representation(opening);
        const [first] = file.members(body.args[3]);
        const [origin, z, x] = file.get(first.args[1]).args;
        const half = Number(first.args[3]) / 2;
        const step = scale(z === '$' ? [0, 0, 1] : file.numbers(z), half * file.numbers(first.args[2])[2]);
        const position = file.add('AXIS2PLACEMENT3D', file.point(add(file.numbers(origin), step)), z, x);
        first.args[3] = real(half);
        body.args[3] = listOf([first, file.add('EXTRUDEDAREASOLID', ...first.args.with(1, position))]);
      }
    },
  },
  'spaces are Breps (Archicad, Revit)': { file: asBreps('space', 'SPACE') },
  'columns are Breps (Revit)': { file: asBreps('column', 'COLUMN') },
  'columns, openings, doors and windows are mapped (Revit, Bonsai)': {
    file(file) {
      const zero = file.point([0, 0, 0]);
      for (const product of file.all('COLUMN|OPENINGELEMENT|DOOR|WINDOW')) {
        const body = file.representation(product);
        const map = file.add(
          'REPRESENTATIONMAP',
          file.add('AXIS2PLACEMENT3D', zero, '$', '$'),
          file.add('SHAPEREPRESENTATION', ...body.args),
        );
        const item = file.add(
          'MAPPEDITEM',
          map,
          file.add('CARTESIANTRANSFORMATIONOPERATOR3D', '$', '$', zero, '$', '$'),
        );
        body.args.splice(2, 2, "'MappedRepresentation'", listOf([item]));
      }
    },
  },
  'plain walls are clipped from taller ones (Revit)': {
    building(verdict) {
      for (const { body } of ofKind(verdict, 'wall').filter(isFlat)) {
        body.cuts = [
          {
            plane: { ...IDENTITY, origin: transformPoint(body.position, [0, 0, body.depth]) },
            agreement: false,
          },
        ];
        body.depth += 1;
        body.type = 'Clipping';
      }
    },
  },
  'the axis of a wall is its centre line (Revit)': {
    file(file) {
      for (const wall of file.all('WALLSTANDARDCASE')) {
        const [line] = file.members(file.representation(wall, 'Axis').args[3]);
        const usage = file.usageOf(wall);
        if (line.type !== 'IFCPOLYLINE') continue;
        const half = file
          .members(file.get(usage.args[0]).args[0])
          .reduce((sum, { args }) => sum + args[1] / 2, 0);
        const sense = usage.args[2] === '.POSITIVE.' ? 1 : -1;
        const middle = Number(usage.args[3]) + sense * half;
        line.args[0] = listOf(
          file.members(line.args[0]).map(({ ref }) => file.point([file.numbers(ref)[0], middle])),
        );
        usage.args[3] = real(-sense * half);
      }
    },
  },
  'floors are extruded downward from their top (Revit)': {
    building(verdict) {
      for (const { body } of ofKind(verdict, 'slab').filter((slab) => isFlat(slab) && !isRoof(slab))) {
        body.position = compose(body.position, { ...UPSIDE_DOWN, origin: [0, 0, body.depth] });
        body.area = { outer: mirrored(body.area.outer), holes: body.area.holes.map(mirrored) };
        body.isUpsideDown = true;
      }
    },
    file(file, verdict) {
      for (const { label } of ofKind(verdict, 'slab').filter(({ body }) => body.isUpsideDown))
        file.usageOf(file.named(label)).args.splice(2, 2, '.POSITIVE.', '0.');
    },
  },
  'a flat roof has its placement at its top (Archicad)': {
    building(verdict) {
      for (const roof of ofKind(verdict, 'slab').filter(isFlat).filter(isRoof)) {
        const { depth, position } = roof.body;
        roof.frame = compose(roof.frame, { ...IDENTITY, origin: [0, 0, depth] });
        roof.body.position = { ...position, origin: add(position.origin, [0, 0, -depth]) };
      }
    },
    file(file, verdict) {
      for (const { label } of ofKind(verdict, 'slab').filter(isFlat).filter(isRoof))
        file.usageOf(file.named(label)).args[3] = '0.';
    },
  },
  'a sloped roof is as thick as its layers, square to the slope (Archicad, Revit)': {
    building(verdict) {
      for (const { body } of ofKind(verdict, 'slab').filter(
        (one) => one.body.type && one.body.direction[2] > 0.5,
      ))
        body.depth /= body.direction[2];
    },
  },
};
