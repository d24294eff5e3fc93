import { gather, maxBy } from '../../collections.js';
import type { Finding } from '../../findings/finding.js';
import { rounded } from '../../findings/wording.js';
import { edgesOf } from '../../geometry/polygons/polygon.js';
import { centreOf, type Box } from '../../geometry/search/box.js';
import { advanced, distance, dot, scale, subtract, Z_AXIS, type Vec3 } from '../../geometry/vector.js';
import type { SceneObject } from '../../model/evidence.js';
import { markup, type Markup } from '../safe-text.js';
import type { Sight } from './sight.js';

const FIELD_OF_VIEW = 60;
const MAX_LINES = 2000;
/** Between the fault and the clipping plane, in metres. */
const CLEARANCE = 0.1;

export function isGlobalId(text: string | undefined): text is string {
  return /^[\w$]{22}$/.test(text ?? '');
}

function xyz(tag: string, [x, y, z]: Vec3): Markup {
  return markup`<${tag}><X>${rounded(x, 6)}</X><Y>${rounded(y, 6)}</Y><Z>${rounded(z, 6)}</Z></${tag}>`;
}

/** It stands where all of the box is in view. */
function camera({ back, up }: Sight, box: Box): Markup {
  const range = Math.max(1.2 * distance(box.min, box.max), 1);
  return markup`<PerspectiveCamera>${[
    xyz('CameraViewPoint', advanced(centreOf(box), back, range)),
    xyz('CameraDirection', scale(back, -1)),
    xyz('CameraUpVector', up),
  ]}<FieldOfView>${FIELD_OF_VIEW}</FieldOfView></PerspectiveCamera>`;
}

/** Cuts away what stands before one fault, or above several. */
function clipping({ points, back, isOnePlace }: Sight, box: Box): Markup {
  const [centre, way] = [centreOf(box), isOnePlace ? back : Z_AXIS];
  const front = dot(
    way,
    subtract(
      maxBy(points, (point) => dot(way, point))!,
      centre,
    ),
  );
  return markup`<ClippingPlanes><ClippingPlane>${xyz('Location', advanced(centre, way, front + CLEARANCE))}${xyz('Direction', way)}</ClippingPlane></ClippingPlanes>`;
}

/** Few tools can select a boundary, so its element and its space are selected with it. */
function componentsOf(findings: readonly Finding[], objects: readonly SceneObject[]): string[] {
  const entities = [
    ...findings.map(({ entity }) => entity),
    ...gather(objects, ({ entity, bounds = [] }) => [entity, ...bounds]),
    ...gather(findings, ({ related = [] }) => related),
  ];
  return [...new Set(entities.map((one) => one?.globalId).filter(isGlobalId))];
}

export function bcfViewpoint(guid: string, findings: readonly Finding[], sight: Sight): Markup {
  const { objects, actual, expected, box } = sight;
  const selected = componentsOf(findings, objects);
  const lines = gather([...expected, ...actual], edgesOf).slice(0, MAX_LINES);
  const shows = (test: (object: SceneObject) => boolean): string => String(objects.some(test));
  return markup`<VisualizationInfo Guid="${guid}">
  <Components>
    <ViewSetupHints SpacesVisible="${shows(({ layer }) => layer === 'space')}" SpaceBoundariesVisible="${shows(({ bounds }) => bounds !== undefined)}" OpeningsVisible="${shows(({ layer }) => layer === 'void')}"/>
    ${selected.length > 0 && markup`<Selection>${selected.map((id) => markup`<Component IfcGuid="${id}"/>`)}</Selection>`}
    <Visibility DefaultVisibility="true"/>
  </Components>
  ${box && camera(sight, box)}
  ${lines.length > 0 && markup`<Lines>${lines.map(([from, to]) => markup`<Line>${xyz('StartPoint', from)}${xyz('EndPoint', to)}</Line>`)}</Lines>`}
  ${box && clipping(sight, box)}
</VisualizationInfo>`;
}
