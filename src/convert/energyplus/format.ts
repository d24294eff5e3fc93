import { FIELDS, type ObjectType } from './fields.js';
import type { EnergyPlusObjects, Fields } from './input-file.js';

function typesOf(objects: EnergyPlusObjects): [ObjectType, [string, Fields][]][] {
  return (Object.keys(FIELDS) as ObjectType[])
    .filter((type) => objects[type])
    .map((type) => [type, Object.entries(objects[type]!)]);
}

/** With one object on each line. */
export function formatEpJson(objects: EnergyPlusObjects): string {
  const types = typesOf(objects).map(([type, all]) => {
    const lines = all.map(([name, fields]) => `    ${JSON.stringify(name)}: ${JSON.stringify(fields)}`);
    return `  "${type}": {\n${lines.join(',\n')}\n  }`;
  });
  return `{\n${types.join(',\n')}\n}\n`;
}

function idfObject(type: ObjectType, name: string, fields: Fields): string {
  const lines = FIELDS[type].map((key: string): [string, string] => {
    const value = key === 'name' ? name : (fields[key] as string | number | undefined);
    return [String(value ?? ''), key.replaceAll('_', ' ')];
  });
  const list = Object.values(fields).find((value) => Array.isArray(value));
  if (!list) lines.length = lines.findLastIndex(([value]) => value !== '') + 1;
  for (const entry of list ?? []) lines.push([Object.values(entry).join(', '), '']);
  const body = lines.map(([value, comment], i) => {
    const field = `  ${value}${i < lines.length - 1 ? ',' : ';'}`;
    return comment ? `${field.padEnd(28)} !- ${comment}` : field;
  });
  return `${type},\n${body.join('\n')}\n`;
}

/** An IDF has no name for the version, so that becomes the first comment. */
export function formatIdf(objects: EnergyPlusObjects): string {
  const records = typesOf(objects).flatMap(([type, all]) =>
    all.map(([name, fields]) => idfObject(type, name, fields)),
  );
  return [`! ${Object.keys(objects.Version ?? {}).join()}\n`, ...records].join('\n');
}
