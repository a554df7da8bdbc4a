import type { Resource } from '../../../runtime/cart/abi.ts';
import type { Config } from '../config.ts';

export interface PackedAssets {
  /** Sorted by name. */
  resources: Map<string, Resource>;
  /** The colours of `config.palette` as 0xRRGGBB, or none. */
  palette: number[];
  /** `config.icon` as a `data:` URL, or ''. */
  icon: string;
  /** Each names its file. */
  warnings: string[];
}

/** What one packing leaves for the next, so that only changed assets are imported again. */
export class AssetCache {
  /** Every file that the last packing read or looked for, even if it failed. The dev server watches them. */
  files = new Set<string>();
}

/** Packs `assets/` of the cart in `folder`. One `UserError` reports every broken asset. */
export function assets_pack(
  _folder: string,
  _config: Config,
  _cache: AssetCache,
  _on_progress?: (label: string) => void,
): PackedAssets {
  return { resources: new Map(), palette: [], icon: '', warnings: [] };
}
