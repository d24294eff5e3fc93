// The process that runs calls of the library. The build bundles it as dist/bundled/library-child.cjs.
import { loadCommands } from '../platform/code-cache.js';
import type * as Serve from './serve.js';

loadCommands<typeof Serve>().serveCalls();
