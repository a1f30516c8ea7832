import { splitUnit } from "../../spelling/column-names";

/** The usual names for each role, best first, as {@link squeezed} spells them. */
export const USUAL_NAMES = {
  obs: [/^obs$/, /^observ(ations?|ed)$/, /^((rain)?gauge|measured|measurement|actual|truth)$/],
  time: [
    /^(valid(ity)?(time|date|datetime)?|verif(ication)?(time|date))(utc)?$/,
    /^(datetime|timestamp)(utc)?$/,
    /^(date|datum|yyyymmdd(hh)?|obsdate)(utc)?$/,
    /^(time|obstime)(utc)?$/,
  ],
  issueTime: [
    /^(issued?|init|initial|initiali[sz]ation|run|base|ref|reference|forecastreference)(time|date|datetime|at)(utc)?$/,
    /^(issued?|init|run|cycle)$/,
  ],
  station: [
    /^station$/,
    /^(stationid|stn|stnid|stid)$/,
    /^(site|siteid|location|locationid)$/,
    /^(station|site|gauge)(name|code|number|no|id)$/,
    /^(wmo|wmoid|icao)$/,
  ],
  lead: [
    /^lead(time)?(h|hrs?|hours?|d|days?|min|minutes|seconds)?$/,
    /^(forecast(hour|period|step|day)|fhr|fhour|(step|horizon)(h|hours?|days?)?)$/,
  ],
};
export type SingleRole = keyof typeof USUAL_NAMES;
export const SINGLE_ROLES = Object.keys(USUAL_NAMES) as SingleRole[];

export const HOUR_NAME = /^(?:valid|init|issue|run)?(?:hour|hr|hh|hhmm|time)(?:utc)?$|^(?:utc|run|cycle)$/;
export const DATE_PARTS = [/^(?:year|yyyy|yr)$/, /^(?:month|mm|mon|mo)$/, /^(?:day|dd|dy)$/];
export const MEMBER_NAME = /^(?:(?:ens|ensemble)?member(?:id|number)?|number|reali[sz]ation|ens|ensemble)$/;
export const VALUE_NAME =
  /^(?:values?|fcst|forecast|tp|pr|prcp|precip|precipitation(?:amount|sum)?|rain|rainfall|rr|rh)$/;
/** Scalar coordinates that cfgrib exports beside the values. */
export const LEVEL_NAME = /^(?:surface|heightaboveground|meansea|level)$/;

/** Whether a name such as rain_obs or observed_precip says that it holds the observations. */
export function mentionsObs(name: string): boolean {
  const words = splitUnit(name)
    .bare.toLowerCase()
    .split(/[._ -]/);
  return (
    words.some((word) => /^(?:obs|observed|observations?|measured|gauge)$/.test(word)) &&
    !words.some((word) =>
      /^(?:n|id|count|flag|qc|quality|lag\d*|prev|previous|yesterday|error|hour)$/.test(word),
    )
  );
}

/** What a sentence calls each role. */
export const ROLE_WORDS = {
  obs: "obs",
  time: "time",
  issueTime: "issue time",
  station: "station",
  lead: "lead",
};
