import type { Construction, ExpectedMaterial } from './case-criteria.js';
import type { MaterialWords, VerdictFile } from './verdict-format.js';
import type { VerdictGeometry } from './verdict-geometry.js';

/** A verdict file's constructions by their keys, each material with the words that it is known by. */
export function resolveConstructions(
  { constructions = {}, materials, ignoreConventions }: VerdictFile,
  vocabulary: Record<string, MaterialWords>,
  geometry: VerdictGeometry,
): Map<string, Construction> {
  const materialNamed = (name: string | undefined): ExpectedMaterial =>
    name === undefined
      ? { name: 'any material', words: [] }
      : { name, isWhole: ignoreConventions, ...(materials?.[name] ?? vocabulary[name]) };
  const resolved = new Map<string, Construction>();
  for (const [id, entry] of Object.entries(constructions)) {
    const { code = id, setName = code, layers, material, ...rest } = entry;
    resolved.set(id, {
      ...rest,
      id,
      code: code ?? undefined,
      setName: setName ?? undefined,
      layers: layers?.map((layer) => ({
        material: materialNamed(layer.material),
        thickness: geometry.length(layer.thickness),
        thermal: layer.thermal,
      })),
      material: material === undefined ? undefined : materialNamed(material),
    });
  }
  return resolved;
}
