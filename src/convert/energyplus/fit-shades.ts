import { gather } from '../../collections.js';
import type { Surface } from '../../energy/model.js';
import { offsetAlong } from '../../geometry/frame.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import { edgesOf, splitConvex, type Ring } from '../../geometry/polygons/polygon.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround } from '../../geometry/search/box.js';
import { advanced, distance, dot, normalise, ORIGIN, subtract, Z_AXIS } from '../../geometry/vector.js';
import type { Shade, SimulationModel } from '../simulation-model.js';
import type { EngineAxes } from './planes.js';
import { cleaned } from './sheet.js';
import { verticesOf } from './vertices.js';

/** In metres: how far a shade may stand off the outer face of a wall, and still touch it. */
const TOUCHING = 0.05;
/** In metres: how far from a surface a shade on its wall may be. */
const REACH = 1;

export interface FittedShade {
  shade: Shade;
  vertices: Ring;
}

/** A zone ends at the inner face of its wall. The sun would shine between that and a shade on the outer face. */
function bridgesOf(shade: Shade, { normal }: FlatFace, outdoors: BoxTree<Surface>): Shade[] {
  return gather(edgesOf(shade.outline), (edge) => {
    const way = normalise(subtract(edge[1], edge[0]));
    const runsAlong = ({ outer }: FlatFace): boolean => {
      const places = outer.map((point) => offsetAlong(edge[0], way, point));
      return Math.min(distance(...edge), Math.max(...places)) - Math.max(0, Math.min(...places)) > TOUCHING;
    };
    const wall = outdoors
      .near(boxAround(edge), REACH)
      .find(
        ({ polygon, outward, depth }) =>
          Math.abs(dot(normal, outward)) < 0.5 &&
          edge.every(
            (point) => Math.abs(offsetAlong(polygon.frame.origin, outward, point) - depth!) < TOUCHING,
          ) &&
          runsAlong(polygon),
      );
    if (!wall) return [];
    const inner = edge.map((point) => advanced(point, wall.outward, -wall.depth!));
    return [{ ...shade, name: `${shade.name} through the wall`, outline: [edge[1], edge[0], ...inner] }];
  });
}

function fitShade(shade: Shade, axes: EngineAxes): FittedShade[] {
  const polygon = new FlatFace({ outer: shade.outline, holes: [] });
  if (!(polygon.area > 0)) return [];
  const frame = axes.planeOf(polygon, polygon.normal);
  // What is under the lowest outdoor surface casts no shadow on any, and the engine warns of it.
  const { above } = splitConvex(shade.outline, { normal: Z_AXIS, offset: axes.toModel(ORIGIN)[2] });
  const outline = cleaned(axes.outlineOf(above, frame), frame);
  return outline ? [{ shade, vertices: verticesOf(outline, frame) }] : [];
}

export function fitShades({ shades, energy }: SimulationModel, axes: EngineAxes): FittedShade[] {
  const outdoors = new BoxTree(
    gather(energy.zones, ({ surfaces }) =>
      surfaces.filter(({ behind, depth }) => behind === 'outdoors' && depth),
    ),
    ({ polygon }) => polygon.bounds,
  );
  const bridges = gather(shades, (shade) =>
    bridgesOf(shade, new FlatFace({ outer: shade.outline, holes: [] }), outdoors),
  );
  return gather([...shades, ...bridges], (shade) => fitShade(shade, axes));
}
