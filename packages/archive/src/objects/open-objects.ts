import { fileURLToPath } from "node:url";
import { TailcastError } from "@tailcast/core";
import { folderObjects } from "./folder";
import { httpObjects } from "./http";
import type { Objects, Patience } from "./objects";

export function isUrl(location: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(location);
}

/** The objects at a path or a URL. The key "" is the location itself. */
export async function openObjects(location: string, patience: Patience): Promise<Objects> {
  if (!isUrl(location)) return folderObjects(location);
  const url = URL.canParse(location) ? new URL(location) : undefined;
  if (url?.protocol === "file:" && url.host === "") return folderObjects(fileURLToPath(url));
  if (url?.protocol === "http:" || url?.protocol === "https:") return httpObjects(url, patience);
  throw new TailcastError(
    "BAD_OPTION",
    `${location} is no address that can be read; give a path, or an address that starts with https://, as in https://BUCKET.s3.amazonaws.com/PATH`,
  );
}
