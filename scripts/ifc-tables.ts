import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import type { EntityTable } from '../src/ifc/schema.js';

interface Declared {
  parent: string;
  /** Inherited ones too, but not those that this entity derives. */
  attributes: string[];
}

const ROOT_CLASS = 'IfcLineObject';

function classesOf(namespace: ts.ModuleBlock): Map<string, Declared> {
  const classes = new Map<string, Declared>();
  for (const node of namespace.statements.filter(ts.isClassDeclaration)) {
    const parent = node.heritageClauses?.[0]?.types[0]?.expression.getText();
    const parameters = node.members.find(ts.isConstructorDeclaration)?.parameters ?? [];
    if (node.name && parent)
      classes.set(node.name.text, { parent, attributes: parameters.map((p) => p.name.getText()) });
  }
  return classes;
}

function tableOf(classes: Map<string, Declared>): EntityTable {
  const lineage = (name: string): Declared[] => {
    const declared = classes.get(name);
    return declared ? [declared, ...lineage(declared.parent)] : [];
  };
  const table: EntityTable = {};
  for (const [name, { parent, attributes }] of classes) {
    if (lineage(name).at(-1)?.parent !== ROOT_CLASS) continue;
    const inherited = lineage(parent).flatMap((ancestor) => ancestor.attributes);
    table[name] = {
      parent: parent === ROOT_CLASS ? undefined : parent,
      attributes: attributes.filter((attribute) => !inherited.includes(attribute)),
    };
  }
  return table;
}

/** The entity tables by file name, read from web-ifc's type declarations so that a run need not load web-ifc. */
export function ifcTables(): Map<string, string> {
  const path = join(dirname(createRequire(import.meta.url).resolve('web-ifc')), 'ifc-schema.d.ts');
  const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const files = new Map<string, string>();
  for (const { name, body } of source.statements.filter(ts.isModuleDeclaration)) {
    if (!body || !ts.isModuleBlock(body)) continue;
    const rows = Object.entries(tableOf(classesOf(body))).map(
      ([entity, row]) => `"${entity}":${JSON.stringify(row)}`,
    );
    files.set(`ifc-tables/${name.text}.json`, `{\n${rows.sort().join(',\n')}\n}\n`);
  }
  return files;
}
