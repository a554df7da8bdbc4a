import type { Importer } from '../assets/importer.ts';

export const tiled_importer: Importer = () => undefined;
