import { NONE } from '../collections.js';
import type { Area } from '../geometry/extrusion.js';
import { circleLoop, rectangleLoop, transformLoop, type Loop } from '../geometry/loop.js';
import { packed, polygonOf, unpacked, type PackedLoop } from '../geometry/packed-loop.js';
import type { Vec2 } from '../geometry/vector.js';
import type { OutlineForm, Profile } from '../model/body.js';
import type { Coordinates } from './coordinates.js';
import { readLoop } from './curves.js';
import type { Entity } from './entity.js';
import { unlessUnsupported } from './faults.js';
import { Part } from './part.js';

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

function readOutline(
  profile: Entity,
  coordinates: Coordinates,
): { form: OutlineForm; area: Area } | undefined {
  const size = (attribute: string): number => coordinates.positiveLength(profile, attribute);
  const placed = (loop: Loop): Area =>
    new KeptArea(packed(transformLoop(coordinates.optionalAxes(profile, 'Position'), loop)), NONE);
  // Subtypes of these two are hollow or rounded, and are left to the mesher.
  if (profile.type === 'IfcRectangleProfileDef') {
    return { form: 'rectangle', area: placed(rectangleLoop([0, 0], size('XDim'), size('YDim'))) };
  }
  if (profile.type === 'IfcCircleProfileDef')
    return { form: 'circle', area: placed(circleLoop([0, 0], size('Radius'))) };
  if (!profile.isA('IfcArbitraryClosedProfileDef')) return undefined;
  const outer = profile.entity('OuterCurve', 'IfcCurve');
  const holes = profile.entities('InnerCurves', 'IfcCurve').map((curve) => readLoop(curve, coordinates));
  return {
    form: outer.isA('IfcIndexedPolyCurve') ? 'indexed curve' : 'curve',
    area: new KeptArea(packed(readLoop(outer, coordinates)), holes.length > 0 ? holes : NONE),
  };
}

class ReadProfile extends Part implements Profile {
  readonly profileType: string | undefined;
  readonly form: OutlineForm;
  readonly area: Area | undefined;

  constructor(profile: Entity, outline: ReturnType<typeof readOutline>) {
    super(profile);
    this.profileType = profile.enumeration('ProfileType');
    this.form = outline?.form ?? 'other';
    this.area = outline?.area;
  }
}

export function readProfile(profile: Entity, coordinates: Coordinates): Profile {
  return new ReadProfile(
    profile,
    unlessUnsupported(() => readOutline(profile, coordinates)),
  );
}
