import type { RememberedOptions } from "@tailcast/core";
import type { ReadOptions } from "./read-options";

/** Whether an option is as a model remembers it. It need not hold for a later file, which may have another layout. */
export function isRemembered(options: ReadOptions, key: keyof RememberedOptions): boolean {
  return options[key] !== undefined && options[key] === options.model?.input?.options[key];
}
