import assert from 'node:assert/strict';
import { officeBlock } from '../../repair/office.js';
import { repaired } from '../../repair/support.js';

async function outcome(habit, id) {
  const { result } = await repaired(officeBlock(1, [habit], [1, 1, 1]).bytes);
  return {
    messages: result.findings
      .filter(({ rule }) => rule === id)
      .map(({ status, message }) => `${status} ${message}`),
    passes: result.rules.find((rule) => rule.id === id).passes,
  };
}

describe('space-reshaped', () => {
  it('passes a space that ends at its elements', async () =>
    assert.deepEqual(await outcome('exact', 'space-reshaped'), { messages: [], passes: 1 }));

  it('gives the volume by which a space grew, or was cut', async () => {
    assert.match((await outcome('lowered', 'space-reshaped')).messages[0], /^warn It grew by [\d.]+ m³, so/);
    assert.match(
      (await outcome('raised', 'space-reshaped')).messages[0],
      /^warn It was cut by [\d.]+ m³, so/,
    );
  });
});

describe('space-added', () => {
  it('passes a building that its spaces fill', async () =>
    assert.deepEqual(await outcome('exact', 'space-added'), { messages: [], passes: 1 }));

  it('says what kind of space was added, and its volume', async () => {
    assert.match(
      (await outcome('covered', 'space-added')).messages[0],
      /^warn This plenum was added with [\d.]+ m³/,
    );
    assert.match(
      (await outcome('removed', 'space-added')).messages[0],
      /^warn This room was added with [\d.]+ m³/,
    );
  });
});
