import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError } from '../../src/input-error.js';
import { layoutOf } from '../../src/step/layout.js';
import { readStepFile } from '../../src/step/step-file.js';
import { stepFile } from '../support/judging.js';

const read = (data) => readStepFile(Buffer.from(stepFile(data), 'latin1'), 'a.ifc');

function outcomeOf(data) {
  try {
    const { instances, parameters, dangling, irregularities } = read(data);
    return {
      values: Array.from({ length: instances.size }, (_, i) => [
        instances.id(i),
        instances.type(i),
        parameters(i),
      ]),
      dangling: dangling.map(({ id, line }) => [id, line]),
      irregularities: [...irregularities.keys()],
    };
  } catch (error) {
    if (error instanceof InputError) return 'refused';
    throw error;
  }
}

describe('the scan of parameters', () => {
  it('reads and refuses the same with a comment in the instance', () => {
    const sound = [
      '$',
      '*',
      '#1',
      '#7',
      '#12345678901',
      '1',
      '-2.',
      '+3.5E-2',
      "'a b'",
      "''",
      "'it''s'",
      '.T.',
      'B_1(2)',
      '()',
      '(1, 2)',
    ];
    const odd = [
      '',
      ' ',
      '.',
      'E',
      'e',
      '1',
      '-',
      '#',
      "'",
      '\\',
      '(',
      ')',
      'b',
      'é',
      '"0F"',
      '\n',
      '!',
      ';',
    ];
    const item = fc.oneof(
      { weight: 3, arbitrary: fc.constantFrom(...sound) },
      {
        weight: 1,
        arbitrary: fc
          .array(fc.constantFrom(...sound, ...odd), { maxLength: 3 })
          .map((parts) => parts.join('')),
      },
    );
    const seen = new Set();
    const property = fc.property(fc.array(item, { maxLength: 4 }), (items) => {
      const quick = outcomeOf(`#1=A(${items.join()});`);

      assert.deepEqual(quick, outcomeOf(`#1/**/=A(${items.join()});`));
      seen.add(typeof quick);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
    assert.equal(seen.size, 2);
  });

  it('reads numbers of any length as the nearest double', () => {
    const property = fc.property(fc.stringMatching(/^-?\d{1,20}\.\d{0,25}(E[-+]?\d{1,2})?$/), (text) => {
      assert.deepEqual(read(`#1=A(${text});`).parameters(0), [Number(text)]);
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });

  it('reads short numbers, which stand on the tape itself, with their sign and to the last bit', () => {
    const edges = ['-0.', '0', '9999999', '99999999', '-9.999999', '0.0000001', '4294967297', '0000001.'];
    const property = fc.property(fc.stringMatching(/^[-+]?\d{1,8}(\.\d{0,7})?$/), (text) => {
      assert.deepEqual(read(`#1=A(${text});`).parameters(0), [Number(text)]);
    });
    fc.assert(property, { seed: 3, numRuns: 1000, examples: edges.map((text) => [text]) });
  });

  it('keeps texts and names apart that repeat or share a hash', () => {
    // AO and B0 have the same hash, and so has any pair of words that differ only by them.
    const word = fc
      .array(fc.constantFrom('AO', 'B0', 'C'), { minLength: 1, maxLength: 4 })
      .map((parts) => parts.join(''));
    const property = fc.property(fc.array(word, { maxLength: 400, size: 'max' }), (words) => {
      const file = read(words.map((one, i) => `#${i + 1}=${one}('${one}');`).join('\n'));
      assert.deepEqual(
        words.map((_, i) => [file.instances.type(i), ...file.parameters(i)]),
        words.map((one) => [one, one]),
      );
    });
    fc.assert(property, { seed: 4, numRuns: 50 });
  });
});

describe('the layout of an instance', () => {
  it('finds each parameter and reference past strings, comments and line breaks', () => {
    const { text, instances } = read("#1= A('#8,);' /* #9, */ ,\n( #2 ,B(1.)) ,$) ;");
    const { parameters, references, end } = layoutOf(text, instances, 0);
    assert.deepEqual(
      parameters.map(([from, to]) => text.between(from, to)),
      ["'#8,);'", '( #2 ,B(1.))', '$'],
    );
    assert.deepEqual(
      references.map(({ id, line }) => [id, line - instances.line(0)]),
      [[2, 1]],
    );
    assert.equal(text.between(end - 3, end), ') ;');
  });
});
