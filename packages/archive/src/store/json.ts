import { TailcastError } from "@tailcast/core";
import type { Objects } from "../objects/objects";

/** An object of JSON, of whose fields nothing is known. */
export type Fields = Readonly<Record<string, unknown>>;

export function fieldsOf(value: unknown): Fields {
  return typeof value === "object" && value !== null ? (value as Fields) : {};
}

/** A field that is text, or else "". */
export function textOf(fields: Fields, name: string): string {
  const value = fields[name];
  return typeof value === "string" ? value.trim() : "";
}

/** A text, or a number that JSON cannot spell. zarr-python writes those bare in attributes. */
const TEXT_OR_NONFINITE = /"(?:[^"\\]|\\.)*"|NaN|-?Infinity/g;

/** The object under a key, if there is any. */
export async function readJson(objects: Objects, key: string): Promise<Fields | undefined> {
  const bytes = await objects.read(key);
  if (!bytes) return undefined;
  try {
    const text = new TextDecoder().decode(bytes);
    return fieldsOf(
      JSON.parse(text.replace(TEXT_OR_NONFINITE, (own) => (own[0] === '"' ? own : `"${own}"`))),
    );
  } catch (cause) {
    const name = key ? `${objects.name}/${key}` : objects.name;
    throw new TailcastError("BAD_DATA", `${name} is damaged, or no JSON; check the address`, { cause });
  }
}
