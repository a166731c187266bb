import type { Block } from "../document/values";
import type { BlockShape } from "./shapes";

export interface CatalogueEntry {
  name: string;
  group: string;
  kind: string;
  values: Block;
  source: string;
}

/** What the service knows of designs in general, and of this one's project. */
export interface Library {
  shape: BlockShape;
  catalogue: ReadonlyMap<string, CatalogueEntry>;
  /** Titles by name. */
  ruleSets: ReadonlyMap<string, string>;
  files: readonly { name: string; kind: string }[];
}
