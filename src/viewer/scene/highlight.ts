import { DoubleSide, Group, Mesh, MeshBasicMaterial, type BufferGeometry, type Material } from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { boxAround, unionOf, type Box } from '../../geometry/search/box.js';
import { distance } from '../../geometry/vector.js';
import { distinctEdges } from '../../report/drawing/edges.js';
import { rounded } from '../../rounding.js';
import type { Selection } from '../painting.js';
import { geometryOf, joined, surfaceOf } from './surfaces.js';
import { themeColour } from './theme.js';

const ON_TOP = { transparent: true, depthTest: false, depthWrite: false };
const DASHES_ACROSS = 70;

export function boxOf({ objects, expected, actual }: Selection): Box {
  return unionOf([...objects.map(({ box }) => box), ...[...expected, ...actual].map(boxAround)]);
}

function edgesOf(rings: readonly Ring[]): number[] {
  return distinctEdges(rings, (point) => point.map((value) => rounded(value, 4))).flat(2);
}

function lines(edges: ArrayLike<number>, colour: string, linewidth: number, dash = 0): LineSegments2 {
  const material = new LineMaterial({
    ...ON_TOP,
    color: themeColour(colour),
    linewidth,
    opacity: colour === 'actual' ? 0.6 : 1,
    dashed: dash > 0,
    dashSize: dash,
    gapSize: dash,
  });
  return new LineSegments2(
    new LineSegmentsGeometry().setPositions(Float32Array.from(edges)),
    material,
  ).computeLineDistances();
}

/** The selected objects and a finding's outlines, drawn through whatever stands before them. */
export class Highlight extends Group {
  private parts: Mesh<BufferGeometry, Material>[] = [];

  show(selection: Selection | undefined): void {
    for (const { geometry, material } of this.parts)
      for (const resource of [geometry, material]) resource.dispose();
    this.clear();
    this.parts = [];
    if (!selection) return;
    const { objects, expected, actual } = selection;
    if (objects.length > 0) {
      const fill = new MeshBasicMaterial({
        ...ON_TOP,
        color: themeColour('chosen'),
        opacity: expected.length || actual.length ? 0.08 : 0.2,
        side: DoubleSide,
      });
      const surfaces = objects.map(surfaceOf);
      this.parts.push(
        new Mesh(geometryOf(surfaces.map(({ corners }) => corners)), fill),
        lines(joined(surfaces.map(({ edges }) => edges)), 'chosen', 1.5),
      );
    }
    const { min, max } = boxOf(selection);
    if (actual.length) this.parts.push(lines(edgesOf(actual), 'actual', 4.5));
    if (expected.length)
      this.parts.push(
        lines(edgesOf(expected), 'expected', actual.length ? 2.5 : 4, distance(min, max) / DASHES_ACROSS),
      );
    this.parts.forEach((part, i) => {
      part.renderOrder = 10 + i;
      this.add(part);
    });
  }
}
