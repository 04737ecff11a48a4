export * from './settings.ts';
export * from './start-server.ts';
