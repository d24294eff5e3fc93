import type * as WebIfc from 'web-ifc';
import { groupBy } from '../../collections.js';
import { compose, scaling, transformPoint, type Frame } from '../../geometry/frame.js';
import type { Triangle } from '../../geometry/polygons/polygon.js';
import { Mesh } from '../../geometry/solids/mesh.js';
import { isFinitePoint, vec3, type Vec3 } from '../../geometry/vector.js';
import type { BodyItem } from '../../model/body.js';
import { Unreadable } from '../../model/unreadable.js';
import { startWebIfc } from '../../platform/node.js';
import type { Entity } from '../file/entity.js';
import { attempt, unsupported } from '../file/faults.js';
import type { IfcFile } from '../file/ifc-file.js';
import type { Units } from '../file/units.js';
import type { Coordinates } from './coordinates.js';
import { MeshInput } from './mesh-input.js';
import { readSolid } from './solids.js';
import { isMeshedRightly } from './trusted-profiles.js';

const CIRCLE_SEGMENTS = 96;
/** Enough for a picture. At full fineness the door handles of one office take half a minute. */
const COARSE_SEGMENTS = 12;
const FLOATS_PER_VERTEX = 6;
/** web-ifc's meshes are Y-up. */
const Z_UP: Frame = { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 0, 1], z: [0, -1, 0] };

export function openInWebIfc(api: WebIfc.IfcAPI, bytes: Buffer, segments = CIRCLE_SEGMENTS): number {
  return api.OpenModel(bytes, { CIRCLE_SEGMENTS: segments });
}

/** web-ifc's triangles of a product, Z-up, with its lengths multiplied by `factor`. One at a time: there may be millions. */
export function* trianglesOfProduct(
  api: WebIfc.IfcAPI,
  model: number,
  id: number,
  factor: number,
): Generator<Triangle> {
  const { geometries } = api.GetFlatMesh(model, id);
  for (let i = 0; i < geometries.size(); i++) {
    const { geometryExpressID, flatTransformation: matrix } = geometries.get(i);
    const column = (start: number): Vec3 => vec3(matrix[start]!, matrix[start + 1]!, matrix[start + 2]!);
    const frame = compose(compose(scaling(factor), Z_UP), {
      x: column(0),
      y: column(4),
      z: column(8),
      origin: column(12),
    });
    const geometry = api.GetGeometry(model, geometryExpressID);
    const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
    const corner = (k: number): Vec3 => {
      const at = indices[k]! * FLOATS_PER_VERTEX;
      return transformPoint(frame, vec3(vertices[at]!, vertices[at + 1]!, vertices[at + 2]!));
    };
    for (let k = 0; k + 2 < indices.length; k += 3) {
      const triangle: Triangle = [corner(k), corner(k + 1), corner(k + 2)];
      if (triangle.every(isFinitePoint)) yield triangle;
    }
    geometry.delete();
  }
}

/** Gives each item web-ifc's mesh, or the reason why it has none. */
async function meshInWebIfc(
  file: IfcFile,
  items: readonly BodyItem[],
  units: Units,
  segments?: number,
): Promise<void> {
  if (items.length === 0) return;
  const input = new MeshInput(file, units.radians);
  const jobs = [...groupBy(items, (item) => item.entity.id)].map(([id, uses]) => ({
    uses,
    product: input.add(file.byId(id)!),
  }));
  const bytes = input.bytes();
  let session: { api: WebIfc.IfcAPI; model: number } | undefined;

  const meshOf = async (product: number, item: BodyItem): Promise<Mesh | Unreadable> => {
    try {
      const api = session?.api ?? (await startWebIfc());
      session ??= { api, model: openInWebIfc(api, bytes, segments) };
      const mesh = Mesh.of(trianglesOfProduct(api, session.model, product, units.metres));
      return mesh.size > 0 ? mesh : unsupported(item.entity, 'gives an empty mesh').problem;
    } catch {
      // After a crash its memory cannot be trusted, so the next item starts it afresh.
      session = undefined;
      return unsupported(item.entity, 'could not be meshed by web-ifc').problem;
    }
  };
  for (const { uses, product } of jobs) {
    const mesh = product instanceof Unreadable ? product : await meshOf(product, uses[0]!);
    for (const item of uses) item.mesh = mesh;
  }
  session?.api.CloseModel(session.model);
}

/** web-ifc is trusted with a plain extrusion of some profiles. It gets other solids and booleans wrong, silently. */
function isTrusted(item: Entity): boolean {
  return item.type === 'IfcExtrudedAreaSolid' && isMeshedRightly(item.entity('SweptArea', 'IfcProfileDef'));
}

function evaluate(item: Entity, coordinates: Coordinates): Mesh {
  const surface = readSolid(item, coordinates);
  if (surface.length === 0) throw unsupported(item.ref, 'gives an empty mesh');
  return Mesh.of(surface);
}

/** Gives each item its `mesh`, or the reason why it has none. For drawing, any mesh of web-ifc's will do. */
export async function meshItems(
  file: IfcFile,
  items: readonly BodyItem[],
  coordinates: Coordinates,
  purpose: 'checking' | 'drawing' = 'checking',
): Promise<void> {
  const isDrawing = purpose === 'drawing';
  const rest: BodyItem[] = [];
  for (const [id, uses] of groupBy(items, ({ entity }) => entity.id)) {
    const item = file.byId(id)!;
    const mesh = attempt(() => evaluate(item, coordinates));
    const isLeft =
      mesh instanceof Unreadable && (isDrawing || (!mesh.fault && attempt(isTrusted, item) === true));
    for (const use of uses) {
      use.mesh = mesh;
      if (isLeft) rest.push(use);
    }
  }
  await meshInWebIfc(file, rest, coordinates.units, isDrawing ? COARSE_SEGMENTS : CIRCLE_SEGMENTS);
}
