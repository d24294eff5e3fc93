// A correct model of any size: copies of the building of case 3, in rows on one site.
import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { globalIdFor } from '../src/ifc/write/global-id.js';
import { packagePath } from '../src/platform/node.js';

const SOURCE = packagePath('test', 'fixtures', 'exports', 'correct', 'case3.recentred.ifc');
/** From one building to the next, in metres. */
const SPACING = 25;
/** These, with all that they refer to, are written once. */
const SHARED = /^IFC(PROJECT|SITE|MATERIALLAYERSET)\(/;

const referencesIn = (text: string): number[] => [...text.matchAll(/#(\d+)/g)].map(([, id]) => Number(id));

function sharedAmong(instances: ReadonlyMap<number, string>): Set<number> {
  const find = (pattern: RegExp): number[] =>
    [...instances].filter(([, text]) => pattern.test(text)).map(([id]) => id);
  const [project] = find(/^IFCPROJECT\(/);
  const shared = new Set([...find(SHARED), ...find(new RegExp(`^IFCRELAGGREGATES\\(.*,#${project},\\(`))]);
  for (const id of shared) for (const next of referencesIn(instances.get(id)!)) shared.add(next);
  return shared;
}

/** Gives the building axes of its own, and returns the number of their origin, which is yet to be written. */
function detachBuilding(instances: Map<number, string>): number {
  const building = [...instances.values()].find((text) => text.startsWith('IFCBUILDING('))!;
  const placement = referencesIn(building).find((id) => instances.get(id)!.startsWith('IFCLOCALPLACEMENT('))!;
  const axes = Math.max(...instances.keys()) + 1;
  instances.set(placement, instances.get(placement)!.replace(/#\d+\)$/, `#${axes})`));
  instances.set(axes, `IFCAXIS2PLACEMENT3D(#${axes + 1},$,$)`).set(axes + 1, '');
  return axes + 1;
}

/** Writes one building at a time, so the file may be larger than a string can be. */
export function writeCampus(path: string, copies: number): void {
  const source = readFileSync(SOURCE, 'latin1');
  const instances = new Map(
    [...source.matchAll(/^#(\d+)= (.*);$/gm)].map(([, id, text]) => [Number(id), text!]),
  );
  const origin = detachBuilding(instances);
  const shared = sharedAmong(instances);
  const own = [...instances.keys()].filter((id) => !shared.has(id));
  const numbers = new Map([...shared, ...own].map((id, position) => [id, position + 1]));
  const lineOf = (id: number, copy: number): string =>
    `#${id}= ${instances.get(id)};\n`
      .replace(
        /#(\d+)/g,
        (_, old: string) => `#${numbers.get(+old)! + (shared.has(+old) ? 0 : copy * own.length)}`,
      )
      .replace(/(?<=^#\d+= \w+\(')[\w$]{22}(?=',#)/, (old) => globalIdFor(`${old} ${copy}`));

  const file = openSync(path, 'w');
  try {
    writeSync(file, source.slice(0, source.search(/^#/m)) + [...shared].map((id) => lineOf(id, 0)).join(''));
    const perRow = Math.ceil(Math.sqrt(copies));
    for (let copy = 0; copy < copies; copy++) {
      const [x, y] = [(copy % perRow) * SPACING, Math.floor(copy / perRow) * SPACING];
      instances.set(origin, `IFCCARTESIANPOINT((${x}.,${y}.,0.))`);
      writeSync(file, own.map((id) => lineOf(id, copy)).join(''));
    }
    writeSync(file, 'ENDSEC;\nEND-ISO-10303-21;\n');
  } finally {
    closeSync(file);
  }
}
