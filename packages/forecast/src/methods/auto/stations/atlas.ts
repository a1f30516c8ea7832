import type { Json, Place } from "@tailcast/core";
import { savedFields } from "@tailcast/core/internal";
import type { Pattern } from "./fit-pattern";
import { type Belief, correlationsOf, type Field, krige, sitesOf } from "./kriging";

/** What a model keeps to give terms to a place without a gauge. */
export interface AtlasData extends Pattern {
  readonly places: readonly Place[];
  /** A place further than this many km from every station is not kriged. */
  readonly farthest: number;
}

export interface Atlas extends AtlasData {
  /** Each term at a place, or nothing if it is far from all stations. */
  at(place: Place): Belief[] | undefined;
}

export function atlasOf(data: AtlasData, sites = sitesOf(data.places)): Atlas {
  return {
    ...data,
    at(place) {
      const around = sites.around(place);
      if (!(around.distances[0] <= data.farthest)) return undefined;
      const correlations = correlationsOf(around, data.reach);
      return data.fields.map((field) => krige(field, around, correlations));
    },
  };
}

export function saveAtlas({ places, farthest, reach, fields }: AtlasData): Json {
  return {
    places: places.map((place) => ({ ...place })),
    farthest,
    ...reach,
    fields: fields.map((field) => ({ ...field, values: [...field.values], noises: [...field.noises] })),
  };
}

function restorePlace(saved: Json): Place {
  const fields = savedFields(saved, "place of a station");
  return {
    latitude: fields.number("latitude", -90, 90),
    longitude: fields.number("longitude", -360, 360),
    ...(fields.has("height") && { height: fields.number("height") }),
  };
}

function restoreField(saved: Json, stations: number): Field {
  const fields = savedFields(saved, "kriged term");
  return {
    values: fields.numbers("values", stations),
    noises: fields.numbers("noises", stations, 0),
    drift: fields.number("drift"),
    pattern: fields.number("pattern", 0),
    nugget: fields.number("nugget", Number.MIN_VALUE),
  };
}

export function restoreAtlas(saved: Json, terms: number): Atlas {
  const fields = savedFields(saved, "map of the stations");
  const places = fields.list("places").map(restorePlace);
  return atlasOf({
    places,
    farthest: fields.number("farthest", 0),
    reach: { km: fields.number("km", Number.MIN_VALUE), metres: fields.number("metres", Number.MIN_VALUE) },
    fields: fields.list("fields", terms).map((field) => restoreField(field, places.length)),
  });
}
