import { maxBy } from '../../../collections.js';
import { isPositive, positionOfFace, uValuesOf } from '../../../energy/u-value.js';
import { figureText, U_UNIT, type SimulationRule } from './simulation-context.js';

const MAX_SHARE = 0.1;

export const U_VALUE_DIFFERS: SimulationRule = {
  id: 'u-value-differs',
  title: 'A stated U-value is within 10 % of the U-value of the layers',
  source: 'ISO 6946',
  severity: 'warn',
  why: 'One importer uses the stated value and another the layers, so they simulate different buildings.',
  mend: 'Compute the stated value from the exported layers, in the unit that the file declares.',
  check: (context) =>
    context.onAssemblies(U_VALUE_DIFFERS, (construction, { surfaces }) => {
      const { uValue: actual } = construction;
      const computed = [...new Set(surfaces.map(positionOfFace))]
        .sort()
        .flatMap((position) => uValuesOf(construction, position) ?? []);
      if (!isPositive(actual) || computed.length === 0) return undefined;
      const offBy = (value: number): number => Math.abs(actual / value - 1);
      if (computed.some(({ whole, bare }) => Math.min(offBy(whole), offBy(bare)) <= MAX_SHARE)) return 'pass';
      const { whole, bare } = maxBy(computed, (one) => -offBy(one.whole))!;
      const message = `Its U-value is ${figureText(actual, U_UNIT)}, but its layers give ${figureText(whole, '')}, or ${figureText(bare, '')} without surface resistances.`;
      return { message, expected: whole, actual };
    }),
};
