import { afterAll } from 'vitest';
import { startPostgres } from './services.ts';

// Before each file of the project `postgres`. Every `BermServer` then gets a database of its own in this one.
const postgres = await startPostgres();
process.env.BERM_TEST_POSTGRES = postgres.url;
afterAll(() => postgres.dispose());
