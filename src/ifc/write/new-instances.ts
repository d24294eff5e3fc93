import { remembered } from '../../collections.js';
import type { Frame } from '../../geometry/frame.js';
import type { Vec3 } from '../../geometry/vector.js';
import { rounded } from '../../rounding.js';
import { Reference } from '../../step/values.js';
import type { InstanceLines, Writable } from '../../step/write.js';
import type { IfcFile } from '../file/ifc-file.js';

/** In metres: the grid that lengths are rounded to. */
const FINEST = 1e-7;

/** Writes the instances that all new objects need, in the file's schema and length unit. */
export class NewInstances {
  readonly history: Reference | null;
  private readonly directions = new Map<string, Reference>();
  private readonly decimals: number;

  constructor(
    readonly file: IfcFile,
    private readonly metres: number,
    readonly lines: InstanceLines,
  ) {
    const history =
      file.all('IfcProject')[0]?.optionalEntity('OwnerHistory') ?? file.all('IfcOwnerHistory')[0];
    this.history = history ? new Reference(history.ref.id) : null;
    this.decimals = Math.max(0, Math.round(Math.log10(metres / FINEST)));
  }

  /** The attributes that are not given are unset, and those that the schema lacks are left out. */
  named(type: string, attributes: Readonly<Record<string, Writable>>): Reference {
    const { names } = this.file.schema.definition(type);
    return this.lines.add(type, ...names.map((name) => attributes[name] ?? null));
  }

  length(metres: number): number {
    return rounded(metres / this.metres, this.decimals);
  }

  point(coordinates: readonly number[]): Reference {
    return this.lines.add(
      'IFCCARTESIANPOINT',
      coordinates.map((metres) => this.length(metres)),
    );
  }

  direction(vector: Vec3): Reference {
    const ratios = vector.map((one) => rounded(one, 12));
    return remembered(this.directions, ratios.join(), () => this.lines.add('IFCDIRECTION', ratios));
  }

  axes({ origin, x, z }: Frame): Reference {
    return this.lines.add('IFCAXIS2PLACEMENT3D', this.point(origin), this.direction(z), this.direction(x));
  }
}
