import { sortNumbers } from '../collections.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { AXES, type Box } from '../geometry/search/box.js';
import type { Vec3 } from '../geometry/vector.js';
import type { BoundaryFace } from './bounded-space.js';

/** The cosine of 55 degrees: every direction is within that of an axis. */
const NEAREST_AXIS = 0.57;

/** 0 to 5, for +x, -x, +y, -y, +z and -z. */
function nearestAxis(direction: Vec3): number {
  let axis = 0;
  for (let i = 1; i < 3; i++) if (Math.abs(direction[i]!) > Math.abs(direction[axis]!)) axis = i;
  return 2 * axis + Number(direction[axis]! < 0);
}

/** Faces by their place and the way that they look. Five in six of those near a place look another way. */
export class FaceIndex {
  /** The numbers of the faces, by the nearest axis. */
  private readonly trees: BoxTree<number>[];
  private readonly leastAlongAxis: number;

  /** A search finds all faces whose direction has at least this `cosine` to the one wanted, which is over 0.82. */
  constructor(
    private readonly faces: readonly BoundaryFace[],
    cosine: number,
  ) {
    const groups = Array.from({ length: 6 }, (): number[] => []);
    faces.forEach(({ outward, polygon }, number) => {
      const axis = nearestAxis(outward ?? polygon.normal);
      groups[axis]!.push(number);
      // A face whose outside is unknown may look either way.
      if (!outward) groups[axis ^ 1]!.push(number);
    });
    this.trees = groups.map((group) => new BoxTree(group, (number) => faces[number]!.polygon.bounds));
    this.leastAlongAxis = Math.cos(Math.acos(NEAREST_AXIS) + Math.acos(cosine));
  }

  /** The faces within `margin` of the box that look against `direction`, and some others, in their own order. */
  against(direction: Vec3, box: Box, margin: number): BoundaryFace[] {
    let numbers: number[] = [];
    for (const axis of AXES) {
      if (Math.abs(direction[axis]) < this.leastAlongAxis) continue;
      const found = this.trees[2 * axis + Number(direction[axis] > 0)]!.near(box, margin);
      numbers = numbers.length === 0 ? found : sortNumbers(numbers.concat(found));
    }
    const faces = new Array<BoundaryFace>(numbers.length);
    for (let i = 0; i < numbers.length; i++) faces[i] = this.faces[numbers[i]!]!;
    return faces;
  }
}
