import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import type { EntityRow, TypeRow } from '../src/ifc/file/schema.js';
import { correctedType, correctedUnderlyingType, isAbstract } from './ifc-table-corrections.js';

type Classes = Map<string, ts.ClassDeclaration>;
/** A namespace of web-ifc at run time. Only there does a number class say whether it is an integer. */
type Runtime = Record<string, new (value: number) => { type: number }>;

const ROOT_CLASS = 'IfcLineObject';
const INTEGER_TOKEN = 10;
const require = createRequire(import.meta.url);

const parentOf = (node: ts.ClassDeclaration): string | undefined =>
  node.heritageClauses?.[0]?.types[0]?.expression.getText();

/** `(Handle<IfcCurve> | IfcCurve)[] | null` becomes `IfcCurve[]?`. */
function notation(type: ts.TypeNode | undefined): string {
  return (type?.getText() ?? '')
    .replace(/\(Handle<(\w+)> \| \w+\)/g, '$1')
    .replace('(NumberHandle | number)', 'number')
    .replace(/Array<(\w+)>/, '$1[]')
    .replace(/ \| null$/, '?');
}

/** Inherited ones too, but not those that the entity derives. */
function parametersOf(node: ts.ClassDeclaration): Map<string, string> {
  const parameters = node.members.find(ts.isConstructorDeclaration)?.parameters ?? [];
  return new Map(parameters.map(({ name, type }) => [name.getText(), notation(type)]));
}

function lineage(classes: Classes, name: string | undefined): ts.ClassDeclaration[] {
  const node = classes.get(name ?? '');
  return node ? [node, ...lineage(classes, parentOf(node))] : [];
}

function entityRow(schema: string, name: string, [node, ...ancestors]: ts.ClassDeclaration[]): EntityRow {
  const parameters = parametersOf(node!);
  const inherited = new Set(ancestors.flatMap((ancestor) => [...parametersOf(ancestor).keys()]));
  const derived = [...inherited].filter((attribute) => !parameters.has(attribute));
  const own = [...parameters]
    .filter(([attribute]) => !inherited.has(attribute))
    .map(([attribute, type]): [string, string] => [attribute, correctedType(`${name}.${attribute}`, type)]);
  return {
    parent: ancestors[0]?.name?.text,
    abstract: isAbstract(schema, name) || undefined,
    attributes: own.map(([attribute]) => attribute),
    types: own.map(([, type]) => type),
    derived: derived.length > 0 ? derived : undefined,
  };
}

function typeRow(schema: string, name: string, node: ts.ClassDeclaration, runtime: Runtime): TypeRow {
  const corrected = correctedUnderlyingType(schema, name);
  if (corrected) return corrected;
  if (parentOf(node) === 'NumberHandle')
    return new runtime[name]!(0).type === INTEGER_TOKEN ? 'integer' : 'real';
  const properties = node.members.filter(ts.isPropertyDeclaration);
  const value = properties.find((property) => property.name.getText() === 'value');
  return value
    ? notation(value.type)
    : { enumeration: properties.map((property) => property.name.getText()) };
}

function tablesOf(schema: string, { statements }: ts.ModuleBlock, runtime: Runtime): [string, string][] {
  const classes: Classes = new Map(
    statements.filter(ts.isClassDeclaration).map((node) => [node.name!.text, node]),
  );
  const entities: string[] = [];
  const types: string[] = [];
  const row = (name: string, value: EntityRow | TypeRow): string => `"${name}":${JSON.stringify(value)}`;
  for (const [name, node] of classes) {
    const line = lineage(classes, name);
    if (parentOf(line.at(-1)!) === ROOT_CLASS) entities.push(row(name, entityRow(schema, name, line)));
    else types.push(row(name, typeRow(schema, name, node, runtime)));
  }
  for (const { name, type } of statements.filter(ts.isTypeAliasDeclaration))
    types.push(row(name.text, { select: notation(type).split(' | ') }));
  const text = (rows: string[]): string => `{\n${rows.sort().join(',\n')}\n}\n`;
  return [
    [`ifc-tables/${schema}.json`, text(entities)],
    [`ifc-tables/${schema}.types.json`, text(types)],
  ];
}

/** The schema tables by file name, read from web-ifc's type declarations so that a run need not load web-ifc. */
export function ifcTables(): Map<string, string> {
  const path = join(dirname(require.resolve('web-ifc')), 'ifc-schema.d.ts');
  const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const webIfc = require('web-ifc') as Record<string, Runtime>;
  return new Map(
    source.statements
      .filter(ts.isModuleDeclaration)
      .flatMap(({ name, body }) =>
        body && ts.isModuleBlock(body) ? tablesOf(name.text, body, webIfc[name.text]!) : [],
      ),
  );
}
