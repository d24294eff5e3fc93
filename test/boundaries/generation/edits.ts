// Faults in the solids of a reference file, for the tests of `generate`.
import { EditableFile, listOf } from '../../support/editable-file.js';

/** The text after `change` has worked on it as an `EditableFile`. */
export function changed(text, change) {
  const file = new EditableFile(text);
  change(file);
  return String(file);
}

export const withoutBody = (name) => (file) => (file.named(name).args[6] = '$');

/** The body becomes a box with no top. */
export const withOpenBody = (name) => (file) => {
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => file.point([i & 1, (i >> 1) & 1, i >> 2]));
  const faces = ['0231', '0154', '1375', '3267', '2046'].map((digits) => {
    const loop = file.add('POLYLOOP', listOf([...digits].map((digit) => corners[Number(digit)])));
    return file.add('FACE', listOf([file.add('FACEOUTERBOUND', loop, '.T.')]));
  });
  const brep = file.add('FACETEDBREP', file.add('CLOSEDSHELL', listOf(faces)));
  file.representation(file.named(name)).args.splice(2, 2, "'Brep'", listOf([brep]));
};

/** Adds to the depth of an extruded body. */
export const deeperBy = (name, metres) => (file) => {
  const [solid] = file.members(file.representation(file.named(name)).args[3]);
  solid.args[3] = (Number(solid.args[3]) + metres).toFixed(6);
};
