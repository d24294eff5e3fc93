export const METRES_PER = { metre: 1, centimetre: 0.01, millimetre: 0.001, inch: 0.0254, foot: 0.3048 };

export type UnitName = keyof typeof METRES_PER;

export function isSameUnit(metres: number, otherMetres: number): boolean {
  return Math.abs(metres / otherMetres - 1) < 1e-6;
}

export function unitNameOf(metres: number): UnitName | undefined {
  return (Object.keys(METRES_PER) as UnitName[]).find((name) => isSameUnit(metres, METRES_PER[name]));
}
