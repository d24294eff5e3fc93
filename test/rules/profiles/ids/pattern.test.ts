import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compilePattern, PatternError } from '../../../../src/criteria/ids/pattern.js';

describe('a pattern of XML Schema', () => {
  for (const [pattern, matching, other] of [
    ['DT[0-9]{2}', 'DT01', 'xDT01'],
    ['^a$', '^a$', 'a'],
    ['[a-z-[aeiou]]+', 'xyz', 'xaz'],
    ['\\i\\c*', '_a-1', '1a'],
    ['\\p{IsGreek}\\P{Lu}', 'αb', 'αB'],
    ['\\d\\w', '٣é', '3_'],
    ['.', '😀', '\n'],
    ['a\\/b[\\]]', 'a/b]', 'a/b'],
    ['(a|)b{2,}', 'bbb', 'ab'],
  ]) {
    it(`reads ${pattern}`, () => {
      const { matches } = compilePattern(pattern);
      assert.deepEqual([matches(matching), matches(other)], [true, false]);
    });
  }

  for (const pattern of [
    '(a',
    'a)',
    '[a',
    '*a',
    'a**',
    'a{2,1}',
    '(?:a)',
    'a+?',
    '\\b',
    '(a{999}){999}',
    '(){99999999999}',
    '('.repeat(9999),
  ])
    it(`refuses ${pattern.slice(0, 20)}`, () => assert.throws(() => compilePattern(pattern), PatternError));

  it('ends on patterns that make a backtracking matcher hang', () => {
    for (const pattern of ['(a*)*b', '(a|aa)+(a?){200}b', '((a{0,20}){0,20})b'])
      assert.equal(compilePattern(pattern).matches('a'.repeat(3000)), false);
  });

  it('agrees with JavaScript where the two have the same syntax', () => {
    const { whole } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'b', '.', '[ab]', '[^a]'),
        tie('whole').map((inner) => `(${inner})`),
      ),
      piece: fc
        .tuple(tie('atom'), fc.constantFrom('', '', '?', '*', '+', '{2}', '{0,2}', '{1,}'))
        .map((parts) => parts.join('')),
      whole: fc
        .array(
          fc.array(tie('piece'), { maxLength: 2 }).map((pieces) => pieces.join('')),
          { minLength: 1, maxLength: 2 },
        )
        .map((branches) => branches.join('|')),
    }));
    fc.assert(
      fc.property(
        whole,
        fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 4 }),
        (pattern, text) => {
          assert.equal(compilePattern(pattern).matches(text), new RegExp(`^(${pattern})$`).test(text));
        },
      ),
      { seed: 7687, numRuns: 400 },
    );
  });
});
