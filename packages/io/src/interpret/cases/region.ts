import { TailcastError } from "@tailcast/core";
import { countText, say } from "@tailcast/core/internal";
import type { RegionPoints } from "../../grid/region";
import type { RawTable } from "../../raw/raw-table";
import type { Remarks } from "../../raw/remarks";

function isSame(first: RegionPoints, second: RegionPoints): boolean {
  const ids = new Set(first.stations.map(({ id }) => id));
  return second.stations.length === ids.size && second.stations.every(({ id }) => ids.has(id));
}

function countOfHeights({ stations }: RegionPoints): number {
  return stations.filter(({ height }) => height !== undefined).length;
}

/** The one set of grid points that all files have in a region, with the heights that any of them gives. */
export function settleRegion({ files }: RawTable, remarks: Remarks): RegionPoints {
  const regions = files.map(({ name, region }) => {
    if (region) return region;
    throw new TailcastError(
      "BAD_DATA",
      say`${name} holds no grid to take a ${{ option: "region" }} from; give GRIB or gridded NetCDF, or leave that out`,
    );
  });
  const other = regions.findIndex((region) => !isSame(regions[0], region));
  if (other >= 0)
    throw new TailcastError(
      "BAD_DATA",
      `${files[other].name} has other grid points in the region than ${files[0].name}; give files of one grid`,
    );
  const region = regions.find(countOfHeights) ?? regions[0];
  const heights = countOfHeights(region);
  const source =
    heights > 0
      ? "with the heights of the orography"
      : "of unknown height, as there is no field of orography";
  remarks.note("region", `took ${countText(region.stations.length, "grid point")}, ${source}`, {
    points: region.stations.length,
    heights,
  });
  return region;
}
