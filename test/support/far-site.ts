import { added, edited } from './judging.js';

/** The model, turned and moved by five million of its length units. */
export const onFarSite = (text) =>
  edited(
    text,
    [/IFCLOCALPLACEMENT\s*\(\s*\$\s*,/g, 'IFCLOCALPLACEMENT(#90000005,'],
    added(
      '#90000001= IFCCARTESIANPOINT((2600000.123,5200000.456,412.3));',
      '#90000002= IFCDIRECTION((0.,0.,1.));',
      '#90000003= IFCDIRECTION((0.8,0.6,0.));',
      '#90000004= IFCAXIS2PLACEMENT3D(#90000001,#90000002,#90000003);',
      '#90000005= IFCLOCALPLACEMENT($,#90000004);',
    ),
  );
