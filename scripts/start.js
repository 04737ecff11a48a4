// npm start [-- --port 4000]: installs and builds if need be, then runs `berm serve`.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DIST, ensureBuilt, ensureInstalled } from './checkout.js';

ensureInstalled();
ensureBuilt();
process.argv.splice(2, 0, 'serve');
await import(pathToFileURL(join(DIST, 'server', 'main.js')).href);
