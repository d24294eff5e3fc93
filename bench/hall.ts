// One hall with a wavy wall. Its space, wall, floor and roof each have any number of corners. It has no boundaries.
import { globalIdFor } from '../src/ifc/write/global-id.js';

/** In metres. */
const [EDGE, THICKNESS, HEIGHT] = [0.25, 0.2, 3];
const CORNERS_PER_WAVE = 40;

export function hallText(corners: number): string {
  const lines: string[] = [];
  const add = (instance: string): string => `#${lines.push(`#${lines.length + 1}=${instance};`)}`;
  const rooted = (type: string, rest: string): string =>
    add(`${type}('${globalIdFor(`${lines.length}`)}',$,${rest})`);
  const point = (...numbers: number[]): string =>
    add(`IFCCARTESIANPOINT((${numbers.map((one) => one.toFixed(6)).join()}))`);
  const axesAt = (z: number): string => add(`IFCAXIS2PLACEMENT3D(${point(0, 0, z)},$,$)`);
  const outline = (offset: number): string => {
    const points = Array.from({ length: corners }, (_, i) => {
      const angle = (2 * Math.PI * i) / corners;
      const radius =
        (corners * EDGE) / (2 * Math.PI) + offset + Math.sin((2 * Math.PI * i) / CORNERS_PER_WAVE) / 2;
      return point(radius * Math.cos(angle), radius * Math.sin(angle));
    });
    return add(`IFCPOLYLINE((${points.join()},${points[0]}))`);
  };

  const context = add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,${axesAt(0)},$)`);
  const up = add('IFCDIRECTION((0.,0.,1.))');
  const place = (): string => add(`IFCLOCALPLACEMENT($,${axesAt(0)})`);
  const product = (
    type: string,
    name: string,
    profile: string,
    z: number,
    depth: number,
    rest: string,
  ): string => {
    const solid = add(`IFCEXTRUDEDAREASOLID(${profile},${axesAt(z)},${up},${depth.toFixed(3)})`);
    const body = add(`IFCSHAPEREPRESENTATION(${context},'Body','SweptSolid',(${solid}))`);
    return rooted(
      type,
      `'${name}',$,$,${place()},${add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${body}))`)},${rest}`,
    );
  };
  const [inner, outer] = [outline(0), outline(THICKNESS)];
  const area = (curve: string): string => add(`IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${curve})`);
  const ring = add(`IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,${outer},(${inner}))`);
  const elements = [
    product('IFCWALL', 'Wall', ring, 0, HEIGHT, '$,$'),
    product('IFCSLAB', 'Floor', area(outer), -THICKNESS, THICKNESS, '$,.BASESLAB.'),
    product('IFCSLAB', 'Roof', area(outer), HEIGHT, THICKNESS, '$,.ROOF.'),
  ];
  const units = add(`IFCUNITASSIGNMENT((${add('IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)')}))`);
  const storey = rooted('IFCBUILDINGSTOREY', `'Storey',$,$,${place()},$,$,.ELEMENT.,0.`);
  const tree = [
    rooted('IFCPROJECT', `'Hall',$,$,$,$,(${context}),${units}`),
    rooted('IFCSITE', `'Site',$,$,${place()},$,$,.ELEMENT.,(50,0,0),(8,0,0),0.,$,$`),
    rooted('IFCBUILDING', `'Building',$,$,${place()},$,$,.ELEMENT.,0.,$,$`),
    storey,
    product('IFCSPACE', 'Hall', area(inner), 0, HEIGHT, '$,.ELEMENT.,.INTERNAL.,$'),
  ];
  tree.slice(1).forEach((part, i) => rooted('IFCRELAGGREGATES', `$,$,${tree[i]},(${part})`));
  rooted('IFCRELCONTAINEDINSPATIALSTRUCTURE', `$,$,(${elements.join()}),${storey}`);
  const header = `FILE_DESCRIPTION((''),'2;1');FILE_NAME('','2000-01-01T00:00:00',(''),(''),'','','');FILE_SCHEMA(('IFC4'));`;
  return [
    'ISO-10303-21;',
    'HEADER;',
    header,
    'ENDSEC;',
    'DATA;',
    ...lines,
    'ENDSEC;',
    'END-ISO-10303-21;',
    '',
  ].join('\n');
}
