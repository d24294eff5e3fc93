// Writes IFC models of prisms, with no help from the product's own writer.
import { globalIdFor } from '../../src/ifc/write/global-id.js';

const UNITS = { metre: 1, millimetre: 0.001, foot: 0.3048 };
const real = (value) => value.toFixed(9).replace(/0+$/, '');

export const rectangle = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

export const circle = (radius, corners, phase = 0) =>
  Array.from({ length: corners }, (_, i) => {
    const angle = phase + (2 * Math.PI * i) / corners;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });

export class TestModel {
  lines: string[] = [];
  storeys = new Map();
  isOld;
  metres;
  schema;
  history;
  context;
  building;
  place;

  /** `turn` is in radians about z, and `at` the building's place in the world. */
  constructor({ schema = 'IFC4', unit = 'metre', turn = 0, at = [0, 0, 0] } = {}) {
    [this.schema, this.isOld, this.metres] = [schema, schema === 'IFC2X3', UNITS[unit]];
    const add = this.add.bind(this);
    const company = add("IFCORGANIZATION($,'Test',$,$,$)");
    const user = add(`IFCPERSONANDORGANIZATION(${add("IFCPERSON($,'Test',$,$,$,$,$,$)")},${company},$)`);
    const program = add(`IFCAPPLICATION(${company},'1','Test','Test')`);
    this.history = add(`IFCOWNERHISTORY(${user},${program},$,.NOCHANGE.,$,$,$,0)`);
    const metre = add(`IFCSIUNIT(*,.LENGTHUNIT.,${unit === 'millimetre' ? '.MILLI.' : '$'},.METRE.)`);
    const foot = () =>
      add(
        `IFCCONVERSIONBASEDUNIT(${add('IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)')},.LENGTHUNIT.,'FOOT',${add(`IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),${metre})`)})`,
      );
    const units = [
      unit === 'foot' ? foot() : metre,
      add('IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.)'),
      add('IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.)'),
    ];
    this.context = add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,${this.axes([0, 0, 0])},$)`);
    const project = this.root(
      'IFCPROJECT',
      `'P',$,$,$,$,(${this.context}),${add(`IFCUNITASSIGNMENT((${units}))`)}`,
    );
    this.place = add(`IFCLOCALPLACEMENT($,${this.axes(at, [0, 0, 1], [Math.cos(turn), Math.sin(turn), 0])})`);
    this.building = this.root('IFCBUILDING', `'B',$,$,${this.place},$,$,.ELEMENT.,$,$,$`);
    this.root('IFCRELAGGREGATES', `$,$,${project},(${this.building})`);
  }

  add(text) {
    return `#${this.lines.push(`#${this.lines.length + 1}=${text};`)}`;
  }

  root(type, rest) {
    return this.add(`${type}('${globalIdFor(`test ${this.lines.length}`)}',${this.history},${rest})`);
  }

  length(metres) {
    return real(metres / this.metres);
  }

  point(at) {
    return this.add(`IFCCARTESIANPOINT((${at.map((one) => this.length(one))}))`);
  }

  direction(ratios) {
    return ratios ? this.add(`IFCDIRECTION((${ratios.map(real)}))`) : '$';
  }

  axes(at, z?, x?) {
    return this.add(`IFCAXIS2PLACEMENT3D(${this.point(at)},${this.direction(z)},${this.direction(x)})`);
  }

  /** What is added from now on belongs to the storey at this level. */
  storey(level) {
    const place = this.add(`IFCLOCALPLACEMENT(${this.place},${this.axes([0, 0, level])})`);
    const id = this.root(
      'IFCBUILDINGSTOREY',
      `'Level ${level}',$,$,${place},$,$,.ELEMENT.,${this.length(level)}`,
    );
    this.storeys.set(this.storeys.size, { id, spaces: [], elements: [] });
    return this;
  }

  extrusion(outline, position, depth, holes = []) {
    const curve = (ring) => {
      const points = ring.map((at) => this.point(at));
      return this.add(`IFCPOLYLINE((${points},${points[0]}))`);
    };
    const profile = this.add(
      holes.length > 0
        ? `IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,${curve(outline)},(${holes.map(curve)}))`
        : `IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${curve(outline)})`,
    );
    return this.add(
      `IFCEXTRUDEDAREASOLID(${profile},${position},${this.direction([0, 0, 1])},${this.length(depth)})`,
    );
  }

  product(type, name, item) {
    const body = this.add(`IFCSHAPEREPRESENTATION(${this.context},'Body','SweptSolid',(${item}))`);
    const shape = this.add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${body}))`);
    const place = this.add(`IFCLOCALPLACEMENT(${this.place},${this.axes([0, 0, 0])})`);
    const hasType = !this.isOld || ['SLAB', 'COVERING'].includes(type);
    const rest = type === 'SPACE' ? '$,.ELEMENT.,.INTERNAL.,$' : hasType ? '$,$' : '$';
    const id = this.root(`IFC${type}`, `'${name}',$,$,${place},${shape},${rest}`);
    const storey = this.storeys.get(this.storeys.size - 1);
    if (type !== 'OPENINGELEMENT') storey[type === 'SPACE' ? 'spaces' : 'elements'].push(id);
    return id;
  }

  prism(type, name, outline, z0, z1, holes?) {
    return this.product(type, name, this.extrusion(outline, this.axes([0, 0, z0]), z1 - z0, holes));
  }

  block(type, name, [x0, y0, z0], [x1, y1, z1]) {
    return this.prism(type, name, rectangle(x0, y0, x1, y1), z0, z1);
  }

  /** An outline of y and z, swept along x. */
  section(type, name, outline, x0, x1) {
    return this.product(
      type,
      name,
      this.extrusion(outline, this.axes([x0, 0, 0], [1, 0, 0], [0, 1, 0]), x1 - x0),
    );
  }

  opening(host, min, max) {
    const opening = this.block('OPENINGELEMENT', 'Opening', min, max);
    this.root('IFCRELVOIDSELEMENT', `$,$,${host},${opening}`);
    return opening;
  }

  /** It has no body of its own. */
  window(host, min, max) {
    const window = this.root('IFCWINDOW', `'Window',$,$,$,$,$,$,$${this.isOld ? '' : ',$,$,$'}`);
    this.root('IFCRELFILLSELEMENT', `$,$,${this.opening(host, min, max)},${window}`);
  }

  /** Four walls of 0.3 m around a rectangle. */
  walls([x0, y0, z0], [x1, y1, z1]) {
    return [
      this.block('WALL', 'South', [x0 - 0.3, y0 - 0.3, z0], [x1 + 0.3, y0, z1]),
      this.block('WALL', 'North', [x0 - 0.3, y1, z0], [x1 + 0.3, y1 + 0.3, z1]),
      this.block('WALL', 'West', [x0 - 0.3, y0, z0], [x0, y1, z1]),
      this.block('WALL', 'East', [x1, y0, z0], [x1 + 0.3, y1, z1]),
    ];
  }

  /** A slab of 0.2 m under a level, to the outer faces of such walls. */
  slab([x0, y0], [x1, y1], level, holes?) {
    return this.prism(
      'SLAB',
      'Slab',
      rectangle(x0 - 0.3, y0 - 0.3, x1 + 0.3, y1 + 0.3),
      level - 0.2,
      level,
      holes,
    );
  }

  /** One set for all the spaces. */
  quantities(spaces, height, volume) {
    const formula = this.isOld ? '' : ',$';
    const members = [
      this.add(`IFCQUANTITYLENGTH('Height',$,$,${this.length(height)}${formula})`),
      this.add(`IFCQUANTITYVOLUME('NetVolume',$,$,${real(volume)}${formula})`),
    ];
    const set = this.root('IFCELEMENTQUANTITY', `'BaseQuantities',$,$,(${members})`);
    this.root('IFCRELDEFINESBYPROPERTIES', `$,$,(${spaces}),${set}`);
  }

  /** Call it once. */
  bytes() {
    const storeys = [...this.storeys.values()];
    this.root('IFCRELAGGREGATES', `$,$,${this.building},(${storeys.map(({ id }) => id)})`);
    for (const { id, spaces, elements } of storeys) {
      if (spaces.length > 0) this.root('IFCRELAGGREGATES', `$,$,${id},(${spaces})`);
      if (elements.length > 0) this.root('IFCRELCONTAINEDINSPATIALSTRUCTURE', `$,$,(${elements}),${id}`);
    }
    const header = `FILE_DESCRIPTION(('ViewDefinition [CoordinationView]'),'2;1');
FILE_NAME('test.ifc','2020-01-01T00:00:00',(''),(''),'','','');
FILE_SCHEMA(('${this.schema}'));`;
    return Buffer.from(
      `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${this.lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`,
    );
  }
}
