import { areaList } from "./area-list";
import { dwd } from "./dwd";
import { knmi } from "./knmi";
import { openMeteo } from "./open-meteo";
import type { Provider } from "./provider";
import { usgs } from "./usgs";
import { verif } from "./verif";
import { wres } from "./wres";

/** The first that recognises a file reads it. */
export const PROVIDERS: readonly Provider[] = [openMeteo, knmi, dwd, usgs, wres, verif, areaList];
