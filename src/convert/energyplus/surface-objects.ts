import { remembered } from '../../collections.js';
import type { Zone, ZoneFace } from '../../energy/model.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { SimulationConstruction, SimulationModel } from '../simulation-model.js';
import { ConstructionObjects } from './construction-objects.js';
import { NUMBERED_VERTICES } from './fields.js';
import type { FittedGeometry } from './fit.js';
import type { Fields, InputFile } from './input-file.js';
import type { Pane, Sheet } from './sheet.js';
import { asWritten, bowedOutline, verticesOf } from './vertices.js';

const TYPES = { wall: 'Wall', floor: 'Floor', roof: 'Roof', ceiling: 'Ceiling' };
const CONDITIONS = { outdoors: 'Outdoors', ground: 'Ground', zone: 'Surface', adiabatic: 'Adiabatic' };

const CAP: SimulationConstruction = { kind: 'air', name: 'cap' };

export class SurfaceObjects {
  private readonly constructions: ConstructionObjects;
  private readonly reversed = new Map<SimulationConstruction, SimulationConstruction>();

  constructor(
    private readonly file: InputFile,
    private readonly model: SimulationModel,
    private readonly geometry: FittedGeometry,
    private readonly zoneNames: ReadonlyMap<Zone, string>,
  ) {
    this.constructions = new ConstructionObjects(file);
  }

  addAll(): void {
    for (const sheet of this.geometry.sheets) this.addSheet(sheet);
    for (const { shade, vertices } of this.geometry.shades)
      this.file.addNamed('Shading:Building:Detailed', shade.name, this.listOf(vertices), {
        kind: 'shade',
        entity: shade.entity,
      });
  }

  private inFile(vertices: readonly Vec3[]): Vec3[] {
    return vertices.map((point) => asWritten(this.geometry.axes.toFile(point)));
  }

  private listOf(vertices: readonly Vec3[]): Fields {
    return {
      number_of_vertices: vertices.length,
      vertices: this.inFile(vertices).map(([x, y, z]) => ({
        vertex_x_coordinate: x,
        vertex_y_coordinate: y,
        vertex_z_coordinate: z,
      })),
    };
  }

  private nameFor(face: ZoneFace | undefined, zone: Zone, kind: string): string {
    return this.file.names.takeJoined(this.zoneNames.get(zone)!, face?.element?.name || kind);
  }

  private addSheet(sheet: Sheet): void {
    const { sides, behind, isCap } = sheet;
    const outline = bowedOutline(sheet);

    const names = sides.map(({ surface, type }) =>
      this.nameFor(isCap ? undefined : surface, surface.zone, isCap ? 'cap' : TYPES[type]),
    );
    for (const [i, { surface, frame, type }] of sides.entries()) {
      const construction = isCap ? CAP : this.model.constructions.get(surface)!;
      const isAir = construction.kind === 'air' && behind === 'zone';
      const fields = {
        surface_type: TYPES[type],
        construction_name: isAir
          ? this.constructions.nameOf(construction)
          : this.constructions.opaqueNameOf(construction),
        zone_name: this.zoneNames.get(surface.zone),
        outside_boundary_condition: CONDITIONS[behind],
        outside_boundary_condition_object: names[1 - i],
        sun_exposure: behind === 'outdoors' ? 'SunExposed' : 'NoSun',
        wind_exposure: behind === 'outdoors' ? 'WindExposed' : 'NoWind',
        ...this.listOf(verticesOf(outline, frame)),
      };
      const { entity, zone } = surface;
      this.file.add('BuildingSurface:Detailed', names[i]!, fields, { kind: 'surface', entity, zone });
    }
    for (const pane of this.geometry.panes.get(sheet)!) this.addPane(pane, sheet, names);
  }

  /** As the zone sees it. A door that only the other zone has gets its layers in reverse. */
  private constructionOf(face: ZoneFace, zone: Zone): SimulationConstruction {
    const own = this.model.constructions.get(face)!;
    if (face.zone === zone || own.kind !== 'opaque') return own;
    if (face.partner?.partner === face) return this.model.constructions.get(face.partner)!;
    return remembered(this.reversed, own, () => ({
      ...own,
      name: `${own.name} reversed`,
      layers: own.layers.toReversed(),
    }));
  }

  private addPane({ outline, face }: Pane, { sides, behind }: Sheet, hosts: readonly string[]): void {
    const { kind } = this.model.constructions.get(face)!;
    // The engine takes no glass against the ground, and no air boundary but between two zones.
    const isOpaque = kind === 'opaque' || behind === 'ground' || (kind === 'air' && behind !== 'zone');
    const isGlassDoor = face.element?.kind === 'door' && outline.length === 4;
    const type = isOpaque || kind === 'air' ? 'Door' : isGlassDoor ? 'GlassDoor' : 'Window';
    const names = sides.map(({ surface }) => this.nameFor(face, surface.zone, type));
    for (const [i, { surface, frame }] of sides.entries()) {
      const construction = this.constructionOf(face, surface.zone);
      const fields: Fields = {
        surface_type: type,
        construction_name: isOpaque
          ? this.constructions.opaqueNameOf(construction)
          : this.constructions.nameOf(construction),
        building_surface_name: hosts[i],
        outside_boundary_condition_object: names[1 - i],
        number_of_vertices: outline.length,
      };
      for (const [k, value] of this.inFile(verticesOf(outline, frame)).flat().entries())
        fields[NUMBERED_VERTICES[k]!] = value;
      const { entity } = face.zone === surface.zone ? face : (face.partner ?? face);
      this.file.add('FenestrationSurface:Detailed', names[i]!, fields, {
        kind: 'aperture',
        entity,
        zone: surface.zone,
      });
    }
  }
}
