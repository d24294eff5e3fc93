import { rounded } from '../wording.js';

export function squareMetres(area: number): string {
  return `${rounded(area, area < 0.1 ? 4 : 2)} m²`;
}
