export type { ResourceName, Resources } from './resources.ts';
export { storage_get, storage_set } from './storage.ts';
export * from './window.ts';
