import { assertWithin, soundlyRepaired } from './support.js';
import { KINDS, untidyHouse } from './untidy.js';

const ROUNDS = Number(process.env.BPEA_ROUNDS ?? 2);

describe('the repair of houses whose elements overlap and leave gaps', () => {
  for (const kind of KINDS) {
    it(`finds the envelope of a ${kind} one within 1 %`, async () => {
      for (let seed = 1; seed <= ROUNDS; seed++) {
        const { bytes, external } = untidyHouse(seed, kind);
        assertWithin((await soundlyRepaired(bytes)).areas.External.total, external);
      }
    });
  }
});
