import type { ReadOptions } from "./read-options";

/** Whether an option is as a model remembers it. It need not hold for a later file, which may have another layout. */
export function isRemembered(options: ReadOptions, key: "sheet" | "obs" | "decimal" | "parameter"): boolean {
  return options[key] !== undefined && options[key] === options.model?.input?.options[key];
}
