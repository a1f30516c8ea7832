import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { TailcastError } from "@tailcast/core";
import type { Patience } from "../objects/objects";
import { isUrl, openObjects } from "../objects/open-objects";
import { type Fields, fieldsOf, readJson, textOf } from "./json";

export const DEFAULT_CATALOG = "https://stac.dynamical.org/catalog.json";

/** The id in the catalogue of each archive that has a name. */
export const ARCHIVES: ReadonlyMap<string, string> = new Map([
  ["ecmwf-ens", "ecmwf-ifs-ens-forecast-15-day-0-25-degree"],
  ["aifs-ens", "ecmwf-aifs-ens-forecast"],
  ["gefs", "noaa-gefs-forecast-35-day"],
]);

/** What a STAC catalogue says of an archive. */
export interface Listing {
  readonly location: string;
  readonly licence: string;
  readonly attribution: string;
  /** The addresses of the licence and of any further terms. */
  readonly terms: readonly string[];
}

async function readDocument(url: URL, patience: Patience): Promise<Fields> {
  const objects = await openObjects(url.href, patience);
  const document = await readJson(objects, "").finally(() => objects.close());
  if (document) return document;
  throw new TailcastError("FILE", `there is no catalogue at ${objects.name}; check the address`);
}

function linksOf({ links }: Fields, relation: string): string[] {
  return (Array.isArray(links) ? links.map(fieldsOf) : [])
    .filter(({ rel }) => rel === relation)
    .map((link) => textOf(link, "href"));
}

/** Where a link leads, if it can be followed. A server's catalogue cannot name this machine's files. */
function followed(href: string, base: URL): URL | undefined {
  const url = href && URL.canParse(href, base.href) ? new URL(href, base) : undefined;
  return url && ["http:", "https:", base.protocol].includes(url.protocol) ? url : undefined;
}

/** Looks an archive up in a catalogue, which is a path or a URL. */
export async function lookUp(id: string, catalog: string, patience: Patience): Promise<Listing> {
  const address =
    isUrl(catalog) && URL.canParse(catalog) ? new URL(catalog) : pathToFileURL(resolve(catalog));
  const root = await readDocument(address, patience);
  const [home = ""] = linksOf(root, "self").map((href) => href.replace(/[^/]*$/, ""));
  const link = linksOf(root, "child").find((href) => href.split("/").includes(id)) ?? "";
  // A copy of a catalogue still names its first home, and holds its children itself.
  const child = followed(home && link.startsWith(home) ? link.slice(home.length) : link, address);
  const collection = child ? await readDocument(child, patience) : {};
  const [location] = Object.values(fieldsOf(collection.assets))
    .map(fieldsOf)
    .filter((asset) => /icechunk|zarr/.test(textOf(asset, "type")))
    .flatMap((asset) => followed(textOf(asset, "href"), child ?? address)?.href ?? []);
  if (location === undefined)
    throw new TailcastError(
      "BAD_DATA",
      `the catalogue ${catalog} has no store for ${id} that can be read by HTTPS; give the store's own address as the source`,
    );
  return {
    location,
    licence: textOf(collection, "license"),
    attribution: textOf(collection, "attribution"),
    terms: linksOf(collection, "license"),
  };
}
