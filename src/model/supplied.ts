// What a user supplies in the settings file, where the model does not say it. In SI units, and temperatures in °C.

/** A template leaves values open as null. */
type Open<T> = { [Key in keyof T]?: T[Key] | null };

export type SuppliedMaterial = Open<{
  conductivity: number;
  density: number;
  specificHeat: number;
  resistance: number;
}>;

export type SuppliedConstruction = Open<{
  uValue: number;
  solarHeatGain: number;
  /** From the outside, or from the top. One with no material is an air gap. */
  layers: (SuppliedMaterial & { material?: string; thickness: number })[];
}>;

export type SuppliedSpace = Open<{
  leaveOut: boolean;
  heated: boolean;
  people: number;
  areaPerPerson: number;
  lighting: number;
  equipment: number;
  infiltration: number;
  heating: number;
  cooling: number;
}>;

/** Each key of a list is a name, a GlobalId, or a pattern with `*`. */
export type Supplied = Open<{
  location: Open<{ latitude: number; longitude: number; elevation: number }>;
  /** The z of the ground in the model, in metres. */
  ground: number;
  materials: Record<string, SuppliedMaterial | null>;
  constructions: Record<string, SuppliedConstruction | null>;
  spaces: Record<string, SuppliedSpace | null>;
}>;
