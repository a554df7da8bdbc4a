export { resource_get, resource_json, resource_list, resource_text } from './data.ts';
export type { ResourceName, Resources } from './resources.ts';
export { storage_get, storage_set } from './storage.ts';
export * from './window.ts';
