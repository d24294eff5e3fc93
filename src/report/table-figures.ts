import type { Table } from '../findings/result.js';

/** U-values need three decimals: with two, a well insulated wall's would be up to 5 % off. */
const DECIMALS = new Map(Object.entries({ 'W/(m²K)': 3, W: 0, kWh: 0, 'W/m²': 1, 'kWh/m²': 1 }));

export function decimalsOf(unit: string | undefined): number | undefined {
  return DECIMALS.get(unit ?? '');
}

/** The tables of the profile `simulation`. */
export function isThermal({ id }: Table): boolean {
  return id === 'constructions' || id === 'heat-loss';
}

/** The tables of `simulate`. */
export function isLoads({ id }: Table): boolean {
  return id === 'loads' || id === 'load-impact';
}
