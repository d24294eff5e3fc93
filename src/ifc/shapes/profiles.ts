import { NONE } from '../../collections.js';
import type { Loop } from '../../geometry/curves/loop.js';
import {
  packed,
  packedRectangle,
  polygonOf,
  unpacked,
  type PackedLoop,
} from '../../geometry/curves/packed-loop.js';
import type { Area } from '../../geometry/solids/extrusion.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { OutlineForm, Profile } from '../../model/body.js';
import type { Entity } from '../file/entity.js';
import { unlessUnsupported } from '../file/faults.js';
import { Part } from '../file/part.js';
import type { Coordinates } from './coordinates.js';
import { readPackedLoop } from './curves.js';
import { readAreas } from './profiles/areas.js';

class KeptArea implements Area {
  constructor(
    private readonly kept: PackedLoop,
    readonly holes: readonly Loop[],
  ) {}

  get outer(): Loop {
    return unpacked(this.kept);
  }

  get polygon(): Vec2[] | undefined {
    return polygonOf(this.kept);
  }
}

function kept({ outer, holes }: Area): Area {
  return new KeptArea(packed(outer), holes.length > 0 ? holes : NONE);
}

function formOf(profile: Entity): OutlineForm {
  if (profile.type === 'IfcRectangleProfileDef') return 'rectangle';
  if (profile.type === 'IfcCircleProfileDef') return 'circle';
  if (!profile.isA('IfcArbitraryClosedProfileDef')) return 'other';
  return profile.entity('OuterCurve').isA('IfcIndexedPolyCurve') ? 'indexed curve' : 'curve';
}

class ReadProfile extends Part implements Profile {
  readonly profileType: string | undefined;
  readonly form: OutlineForm;
  readonly area: Area | undefined;
  readonly parts: readonly Area[] | undefined;

  constructor(profile: Entity, areas: readonly Area[]) {
    super(profile);
    this.profileType = profile.enumeration('ProfileType');
    this.form = areas.length > 0 ? formOf(profile) : 'other';
    this.area = areas.length === 1 ? areas[0] : undefined;
    this.parts = areas.length > 1 ? areas : undefined;
  }
}

/** Most profiles are rectangles or polygons, and those need not be made of corners first. */
function keptAreas(profile: Entity, coordinates: Coordinates): Area[] {
  if (profile.type === 'IfcRectangleProfileDef') {
    const width = coordinates.positiveLength(profile, 'XDim');
    const height = coordinates.positiveLength(profile, 'YDim');
    return [
      new KeptArea(packedRectangle(coordinates.optionalAxes(profile, 'Position'), width, height), NONE),
    ];
  }
  if (profile.type === 'IfcArbitraryClosedProfileDef')
    return [new KeptArea(readPackedLoop(profile.entity('OuterCurve', 'IfcCurve'), coordinates), NONE)];
  return readAreas(profile, coordinates).map(kept);
}

export function readProfile(profile: Entity, coordinates: Coordinates): Profile {
  return new ReadProfile(profile, unlessUnsupported(() => keptAreas(profile, coordinates)) ?? NONE);
}
