// Most regions are one upright rectangle, and for those a few comparisons do the work of the polygon library.
import type { Path64, Paths64 } from 'clipper2-ts';

interface Rectangle {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

export function boundsOf(path: Path64): Rectangle {
  let { x: left, y: bottom, x: right, y: top } = path[0]!;
  for (const { x, y } of path) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return { left, bottom, right, top };
}

/** Nothing unless the paths are one anticlockwise rectangle along the axes. */
export function asRectangle(paths: Paths64): Rectangle | undefined {
  const path = paths[0];
  if (paths.length !== 1 || path!.length !== 4) return undefined;
  const rectangle = boundsOf(path!);
  const { left, bottom, right, top } = rectangle;
  const first = path!.findIndex(({ x, y }) => x === left && y === bottom);
  const isAt = (step: number, x: number, y: number): boolean => {
    const point = path![(first + step) % 4]!;
    return point.x === x && point.y === y;
  };
  const isRectangle = first >= 0 && isAt(1, right, bottom) && isAt(2, right, top) && isAt(3, left, top);
  return isRectangle && left < right && bottom < top ? rectangle : undefined;
}

/** Empty if it has no area. It starts at the corner where the library would. */
export function pathsOf({ left, bottom, right, top }: Rectangle): Paths64 {
  if (!(left < right && bottom < top)) return [];
  return [
    [
      { x: right, y: top },
      { x: left, y: top },
      { x: left, y: bottom },
      { x: right, y: bottom },
    ],
  ];
}

export function overlapOf(a: Rectangle, b: Rectangle): Rectangle {
  return {
    left: Math.max(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
    top: Math.min(a.top, b.top),
  };
}

export function holds(outer: Rectangle, inner: Rectangle): boolean {
  return (
    outer.left <= inner.left &&
    outer.bottom <= inner.bottom &&
    outer.right >= inner.right &&
    outer.top >= inner.top
  );
}

/** What is left of a rectangle if `cut` takes a strip off one side, or out of its middle. Nothing for a notch or a hole. */
export function withoutStrip(whole: Rectangle, cut: Rectangle): Paths64 | undefined {
  const { left, bottom, right, top } = whole;
  if (cut.left <= left && cut.right >= right)
    return pathsOf({ left, bottom: cut.top, right, top }).concat(
      pathsOf({ left, bottom, right, top: cut.bottom }),
    );
  if (cut.bottom > bottom || cut.top < top) return undefined;
  const before = pathsOf({ left, bottom, right: cut.left, top });
  // There the library starts one corner earlier, and the first corner decides the axes of a boundary.
  if (cut.bottom === bottom) before[0]?.unshift(before[0].pop()!);
  return before.concat(pathsOf({ left: cut.right, bottom, right, top }));
}

/** The rectangle that two triangles make up, as they do on the side of an extrusion. */
export function ofTwoTriangles(paths: Paths64): Rectangle | undefined {
  const [first, second] = paths;
  if (paths.length !== 2 || first!.length !== 3 || second!.length !== 3) return undefined;
  const isShared = (i: number): boolean =>
    second!.some(({ x, y }) => x === first![i % 3]!.x && y === first![i % 3]!.y);
  const diagonal = [0, 1, 2].find((i) => isShared(i) && isShared(i + 1));
  const far = second!.find((point) => !first!.some(({ x, y }) => x === point.x && y === point.y));
  if (diagonal === undefined || !far) return undefined;
  return asRectangle([[first![diagonal]!, far, first![(diagonal + 1) % 3]!, first![(diagonal + 2) % 3]!]]);
}

/** True only if the paths plainly leave the inside of the rectangle free: no edge comes into it, and none winds round it. */
export function keepClearOf(paths: Paths64, { left, bottom, right, top }: Rectangle): boolean {
  const middle = (bottom + top) / 2;
  let winding = 0;
  for (const path of paths) {
    for (let i = 0; i < path.length; i++) {
      const from = path[i]!;
      const to = path[(i + 1) % path.length]!;
      if (Math.max(from.y, to.y) <= bottom || Math.min(from.y, to.y) >= top || Math.max(from.x, to.x) <= left)
        continue;
      if (Math.min(from.x, to.x) < right) return false;
      winding += Number(to.y > middle) - Number(from.y > middle);
    }
  }
  return winding === 0;
}
