// Parses a file with @ifc-lite/parser and extracts each of its entities. It runs in the folder that has that package.
import { readFileSync } from 'node:fs';
import { EntityExtractor, IfcParser } from '@ifc-lite/parser';

const bytes = readFileSync(process.argv[2]);
const store = await new IfcParser().parseColumnar(bytes.buffer);
const extractor = new EntityExtractor(store.source);
let count = 0;
for (const reference of store.entityIndex.byId.values()) if (extractor.extractEntity(reference)) count++;
if (count === 0) throw new Error('@ifc-lite/parser found no entity.');
