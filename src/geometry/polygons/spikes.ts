import { Clipper, type Path64 } from 'clipper2-ts';

/** The polygon library never ends, and fills the memory, on some paths that run to and fro along x. */
export function withoutSpikes(path: Path64): Path64 {
  for (let i = 0; i < path.length; i++) {
    const [a, b, c] = [path[i]!, path[(i + 1) % path.length]!, path[(i + 2) % path.length]!];
    if (a.y === b.y && b.y === c.y && (b.x - a.x) * (c.x - b.x) <= 0)
      return Clipper.trimCollinear(path, false);
  }
  return path;
}
