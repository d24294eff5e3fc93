import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { XmlDocument } from 'libxml2-wasm';
import { cli, exportPath, readExport, scratchFile, scratchFolder } from '../support/files.js';
import { edited } from '../support/judging.js';

export const CORRECT = readExport('correct/case1-metric.literal.ifc');
export const TOO_HIGH = exportPath('faulty/wall-too-high.ifc');
export const NORTH_WALL = '2DZHGta7lAUP0AnV3g7rnp';
export const HOSTILE = '</script><img src=x onerror=alert(1)>]]>&amp;';

// Edits of the correct export.
export const northWallTooHigh = ['(#84,#86,#8,3.048)', '(#84,#86,#8,3.058)'];
export const eastWallTooHigh = ['(#110,#112,#8,3.048)', '(#110,#112,#8,3.058)'];
export const markedVirtual = (id) => [new RegExp(`^(#${id}= .*)PHYSICAL`, 'm'), '$1VIRTUAL'];
export const hostileNames = [/'(WA34|TC1)'/g, `'${HOSTILE}\\X\\1B'`];

export const exportFile = (...edits) => scratchFile('model.ifc', edited(CORRECT, ...edits));

/** One surface of one space, which is not closed. */
export const GBXML = `<gbXML xmlns="http://www.gbxml.org/schema" lengthUnit="Meters" areaUnit="SquareMeters" volumeUnit="CubicMeters" temperatureUnit="C" useSIUnitsForResults="true" version="6.01">
<Campus id="c"><Building id="b" buildingType="Office"><Space id="s"><Name>Hall</Name></Space></Building>
<Surface id="w" surfaceType="ExteriorWall"><AdjacentSpaceId spaceIdRef="s"/><PlanarGeometry><PolyLoop>
${['0 0 0', '4 0 0', '4 0 3', '0 0 3'].map((point) => `<CartesianPoint>${point.replace(/\d/g, '<Coordinate>$&</Coordinate>')}</CartesianPoint>`).join('\n')}
</PolyLoop></PlanarGeometry></Surface></Campus></gbXML>`;

/** Runs a command with a file for each of the formats, and no other report. */
export async function reported(args, formats, options = {}) {
  const folder = scratchFolder();
  const paths = Object.fromEntries(formats.map((format) => [format, join(folder, `report.${format}`)]));
  const flags = formats.flatMap((format) => [`--${format}`, paths[format]]);
  const outcome = await cli([...args, ...flags, ...(paths.html ? [] : ['--no-html'])], options);
  const read = (format) => readFileSync(paths[format]);
  return { ...outcome, paths, read, json: () => JSON.parse(read('json').toString()) };
}

/** Parses XML, and gives the function that lists the text of what an XPath finds. */
export function xpathIn(bytes) {
  const document = XmlDocument.fromBuffer(bytes);
  return (path) => document.find(path).map(({ content }) => content);
}

export function topicsIn(archive) {
  const entries = unzipSync(archive);
  return Object.keys(entries)
    .filter((name) => name.endsWith('/markup.bcf'))
    .map((name) => ({
      folder: name.split('/')[0],
      markup: xpathIn(entries[name]),
      viewpoint: xpathIn(entries[name.replace('markup.bcf', 'viewpoint.bcfv')]),
      snapshot: entries[name.replace('markup.bcf', 'snapshot.png')],
    }));
}
