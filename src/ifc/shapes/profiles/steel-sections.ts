import type { FilletedCorner } from '../../../geometry/curves/fillets.js';
import type { Dimensions } from './dimensions.js';

/** Each section has the centre of its bounding box at the origin. */
type Section = (of: Dimensions) => FilletedCorner[];

interface Flange {
  width: number;
  thickness: number;
  fillet: number;
  edge: number;
}

/** A half and its mirror image, as one outline. */
function mirrored(half: FilletedCorner[], across: 'x axis' | 'y axis'): FilletedCorner[] {
  const sign = across === 'x axis' ? 1 : -1;
  return [...half, ...half.map(([x, y, radius]): FilletedCorner => [sign * x, -sign * y, radius]).reverse()];
}

function flange(of: Dimensions, width: string, edge: string): Flange {
  return {
    width: of.size(width),
    thickness: of.size('FlangeThickness'),
    fillet: of.radius('FilletRadius'),
    edge: of.radius(edge),
  };
}

function iSection(of: Dimensions, bottom: Flange, top: Flange): FilletedCorner[] {
  const [y, web] = [of.size('OverallDepth') / 2, of.size('WebThickness')];
  of.requireRoom(2 * y, bottom.thickness + top.thickness);
  of.requireRoom(Math.min(bottom.width, top.width), web);
  const side = ({ width, thickness, fillet, edge }: Flange, sign: number): FilletedCorner[] => [
    [width / 2, sign * y],
    [width / 2, sign * (y - thickness), edge],
    [web / 2, sign * (y - thickness), fillet],
  ];
  return mirrored([...side(bottom, -1), ...side(top, 1).reverse()], 'y axis');
}

const iShape: Section = (of) => {
  const both = flange(of, 'OverallWidth', 'FlangeEdgeRadius');
  return iSection(of, both, both);
};

const asymmetricIShape: Section = (of) => {
  // In IFC2X3 it is a subtype, and the inherited attributes describe the bottom flange.
  const bottom = of.profile.isA('IfcIShapeProfileDef')
    ? flange(of, 'OverallWidth', 'FlangeEdgeRadius')
    : {
        width: of.size('BottomFlangeWidth'),
        thickness: of.size('BottomFlangeThickness'),
        fillet: of.radius('BottomFlangeFilletRadius'),
        edge: of.radius('BottomFlangeEdgeRadius'),
      };
  return iSection(of, bottom, {
    width: of.size('TopFlangeWidth'),
    thickness: of.size('TopFlangeThickness', bottom.thickness),
    fillet: of.radius('TopFlangeFilletRadius'),
    edge: of.radius('TopFlangeEdgeRadius'),
  });
};

const lShape: Section = (of) => {
  const [depth, thickness, edge] = [of.size('Depth'), of.size('Thickness'), of.radius('EdgeRadius')];
  const [x, y] = [of.size('Width', depth) / 2, depth / 2];
  of.requireRoom(2 * Math.min(x, y), thickness);
  return [
    [-x, -y],
    [x, -y],
    [x, thickness - y, edge],
    [thickness - x, thickness - y, of.radius('FilletRadius')],
    [thickness - x, y, edge],
    [-x, y],
  ];
};

/** What the T, U and Z shapes share. `y` is half the depth. */
function webAndFlanges(of: Dimensions, edge: string, flanges: number): Flange & { y: number; web: number } {
  const sizes = { ...flange(of, 'FlangeWidth', edge), y: of.size('Depth') / 2, web: of.size('WebThickness') };
  of.requireRoom(2 * sizes.y, flanges * sizes.thickness);
  of.requireRoom(sizes.width, sizes.web);
  return sizes;
}

const tShape: Section = (of) => {
  const { width, thickness, fillet, edge, y, web } = webAndFlanges(of, 'FlangeEdgeRadius', 1);
  return mirrored(
    [
      [web / 2, -y, of.radius('WebEdgeRadius')],
      [web / 2, y - thickness, fillet],
      [width / 2, y - thickness, edge],
      [width / 2, y],
    ],
    'y axis',
  );
};

const uShape: Section = (of) => {
  const { width, thickness, fillet, edge, y, web } = webAndFlanges(of, 'EdgeRadius', 2);
  const x = width / 2;
  return mirrored(
    [
      [-x, -y],
      [x, -y],
      [x, thickness - y, edge],
      [web - x, thickness - y, fillet],
    ],
    'x axis',
  );
};

const zShape: Section = (of) => {
  const { width, thickness, fillet, edge, y, web } = webAndFlanges(of, 'EdgeRadius', 2);
  const tip = width - web / 2;
  const half: FilletedCorner[] = [
    [-web / 2, -y],
    [tip, -y],
    [tip, thickness - y, edge],
    [web / 2, thickness - y, fillet],
  ];
  return [...half, ...half.map(([a, b, radius]): FilletedCorner => [-a, -b, radius])];
};

const cShape: Section = (of) => {
  const [x, y, wall, girth] = [
    of.size('Width') / 2,
    of.size('Depth') / 2,
    of.size('WallThickness'),
    of.size('Girth'),
  ];
  of.requireRoom(Math.min(x, girth), wall);
  of.requireRoom(y, girth);
  const inner = of.radius('InternalFilletRadius');
  const outer = inner > 0 ? inner + wall : 0;
  return mirrored(
    [
      [-x, -y, outer],
      [x, -y, outer],
      [x, girth - y],
      [x - wall, girth - y],
      [x - wall, wall - y, inner],
      [wall - x, wall - y, inner],
    ],
    'x axis',
  );
};

export const STEEL_SECTIONS: Readonly<Record<string, Section>> = {
  IfcIShapeProfileDef: iShape,
  IfcAsymmetricIShapeProfileDef: asymmetricIShape,
  IfcLShapeProfileDef: lShape,
  IfcTShapeProfileDef: tShape,
  IfcUShapeProfileDef: uShape,
  IfcZShapeProfileDef: zShape,
  IfcCShapeProfileDef: cShape,
};
