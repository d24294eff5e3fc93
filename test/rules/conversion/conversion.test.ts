import assert from 'node:assert/strict';
import {
  box,
  converted,
  findingsOf,
  gbxml,
  passesOf,
  rectangle,
  room,
  surfacesOf,
  twoRooms,
} from '../../convert/support.js';
import { scratchFile } from '../../support/files.js';

const settings = (text) => ({ config: scratchFile('bpea-test.yaml', `formatVersion: 1\n${text}`) });

function passes(rule, model = gbxml(twoRooms()), options?) {
  it('passes a sound model', async () => {
    const output = await converted(model, options?.());
    assert.deepEqual(findingsOf(output, rule), []);
    assert.ok(passesOf(output, rule) > 0);
  });
}

async function onlyFinding(rule, model, options?) {
  const output = await converted(model, options);
  assert.equal(findingsOf(output, rule).length, 1);
  return { ...output, ...findingsOf(output, rule)[0] };
}

describe('zone-incomplete', () => {
  passes('zone-incomplete');
  it('fails a room that lacks a wall, with its area, and the file is still written', async () => {
    const { status, area, objects, result } = await onlyFinding('zone-incomplete', gbxml(box().slice(0, 5)));
    assert.deepEqual(
      [status, Math.round(area), surfacesOf(objects).length, result.verdict],
      ['fail', 12, 5, 'fail'],
    );
  });
  it('fails a space with no surface, and leaves it out', async () => {
    const text = gbxml(box()).replace('</Building>', '<Space id="lost"/></Building>');
    const { subject, objects } = await onlyFinding('zone-incomplete', text);
    assert.match(subject, /lost/);
    assert.deepEqual(Object.keys(objects.Zone), ['A']);
  });
});

describe('surface-doubled', () => {
  passes('surface-doubled');
  it('warns of a wall that each room lists, and writes it once', async () => {
    const surfaces = twoRooms();
    const again = { ...surfaces[3], spaces: ['B', 'A'], ring: surfaces[3].ring.toReversed() };
    const { area, objects, result } = await onlyFinding('surface-doubled', gbxml([...surfaces, again]));
    assert.deepEqual([area, surfacesOf(objects).length, result.verdict], [12, 12, 'pass']);
  });
});

describe('construction-assumed', () => {
  const bare = gbxml(box(), { layers: [[0.3]] });
  passes('construction-assumed', bare, () => settings('materials:\n  Layer 0: { conductivity: 0.5 }'));
  it('warns of layers with no values, with their area', async () => {
    const { area, message } = await onlyFinding('construction-assumed', bare);
    assert.equal(area, 94);
    assert.match(message, /"Assumed wall"/);
  });
});

describe('construction-changed', () => {
  passes('construction-changed');
  it('warns of a wall that is too massive', async () => {
    const { message } = await onlyFinding(
      'construction-changed',
      gbxml(box(), { layers: [[2.9, 0.5, 2600]] }),
    );
    assert.match(message, /too massive/);
  });
  it('warns of an impossible window, and writes the highest possible', async () => {
    const { objects } = await onlyFinding(
      'construction-changed',
      gbxml(box(rectangle(1, 1, 2, 2)), { windowU: 13 }),
    );
    assert.equal(Object.values(objects['WindowMaterial:SimpleGlazingSystem'])[0].u_factor, 6.9);
  });
});

describe('construction-implausible', () => {
  passes('construction-implausible');
  it('warns of a U-value that no wall can have, and lists it in the template', async () => {
    const text = gbxml(box()).replace(
      '<LayerId layerIdRef="layers"/>',
      '<U-value unit="WPerSquareMeterK">7.8</U-value>',
    );
    const { area, message, template } = await onlyFinding('construction-implausible', text);
    assert.equal(area, 74);
    assert.match(message, /It states 7.8/);
    assert.match(template, /"Fabric": # 74 m²\n {4}uValue:/);
  });
});

describe('space-values-assumed', () => {
  const values =
    "spaces:\n  '*': { people: 2, lighting: 5, equipment: 3, infiltration: 0.5, heating: 19, cooling: 27 }";
  passes('space-values-assumed', undefined, () => settings(values));
  it('warns of what is missing, and of a value that the engine would refuse', async () => {
    const text = gbxml(box(), {
      inSpace: '<LightPowerPerArea unit="WattPerSquareMeter">-4</LightPowerPerArea>',
    });
    const { message, objects } = await onlyFinding(
      'space-values-assumed',
      text,
      settings(values.replace('lighting: 5, ', '')),
    );
    assert.match(message, /no usable value for lighting, so/);
    assert.deepEqual(Object.keys(objects.Lights), ['A Assumed lighting']);
  });
});

describe('surface-made-adiabatic', () => {
  passes('surface-made-adiabatic');
  it('warns of the wall towards a space that is left out', async () => {
    const { area, objects } = await onlyFinding(
      'surface-made-adiabatic',
      gbxml(twoRooms()),
      settings('spaces:\n  B: { leaveOut: true }'),
    );
    assert.equal(area, 12);
    assert.equal(
      surfacesOf(objects).filter((one) => one.outside_boundary_condition === 'Adiabatic').length,
      1,
    );
  });
});

describe('aperture-changed', () => {
  passes('aperture-changed', gbxml(box(rectangle(1, 0, 2, 2))));
  it('warns of a window that reaches beyond its wall', async () => {
    const { area } = await onlyFinding('aperture-changed', gbxml(box(rectangle(4, 1, 6, 2))));
    assert.equal(Math.round(area * 100), 100);
  });
  it('warns of glass against the ground, and writes it as a door', async () => {
    const surfaces = box(rectangle(1, 1, 2, 2));
    surfaces[2].type = 'UndergroundWall';
    const { objects } = await onlyFinding('aperture-changed', gbxml(surfaces));
    assert.equal(Object.values(objects['FenestrationSurface:Detailed'])[0].surface_type, 'Door');
  });
});

describe('engine-will-warn', () => {
  passes('engine-will-warn');
  it('passes a room whose wall of 20 by 20 mm has to be capped', async () => {
    const surfaces = room('A', rectangle(0, 0, 5, 4));
    const inWall = (outline) => ({ ...surfaces[2], ring: outline.map(([x, z]) => [x, 0, z]) });
    const rest = [
      [0.02, 0],
      [5, 0],
      [5, 3],
      [0, 3],
      [0, 0.02],
      [0.02, 0.02],
    ];
    const output = await converted(
      gbxml(surfaces.toSpliced(2, 1, inWall(rest), inWall(rectangle(0, 0, 0.02, 0.02)))),
    );
    assert.deepEqual(findingsOf(output, 'engine-will-warn'), []);
    assert.ok(surfacesOf(output.objects).some(({ name }) => name === 'A cap'));
  });
  it('warns of a room that lacks a wall', async () => {
    const { message } = await onlyFinding('engine-will-warn', gbxml(box().slice(0, 5)));
    assert.match(message, /^4 edges of its surfaces, 14 m in all/);
  });
});
