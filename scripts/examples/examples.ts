import { electricalExample } from './electrical.js';
import { pacesExample } from './paces.js';
import { ufporExample } from './ufpor.js';

/** A conforming model for each further profile, by its path. */
export function exampleFiles(): [string, string][] {
  const examples = { electrical: electricalExample, paces: pacesExample, ufpor: ufporExample };
  return Object.entries(examples).map(([name, example]) => [`examples/${name}.ifc`, example().text()]);
}
