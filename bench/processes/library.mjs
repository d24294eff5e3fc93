// Calls one function of the library with the models that follow its name.
import * as library from 'bpea-test';

const [name, ...models] = process.argv.slice(2);
await library[name](...models);
