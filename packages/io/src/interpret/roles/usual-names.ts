import type { Content } from "../../raw/raw-table";
import { splitUnit } from "../../spelling/column-names";

/** Names that leave no doubt that a time is the valid time. */
export const VALID_NAME =
  /^(valid(ity)?(time|date|datetime)?|(verif(ication)?|target)(time|date|enddate))(utc)?$/;

/** The first and the last lead of a period, as in 24-48. */
export const RANGE_NAME = /^steprange$/;
/** The first lead of a period, in a column of its own. */
export const START_STEP_NAME = /^startstep$/;

/** The usual names for each role, best first, as {@link squeezed} spells them. */
export const USUAL_NAMES = {
  obs: [/^obs$/, /^observ(ations?|ed)$/, /^((rain)?gauge|measured|measurement|actual|truth)$/],
  time: [
    VALID_NAME,
    /^(datetime|timestamp)(utc)?$/,
    /^(date|datum|yyyymmdd(hh)?|obsdate)(utc)?$/,
    /^(time|obstime)(utc)?$/,
  ],
  issueTime: [
    /^(issued?|init|initial|initiali[sz]ation|run|base|ref|reference|forecastreference)(time|date|datetime|at)(utc)?$|^datadate$/,
    /^(issued?|init|run|cycle)$/,
  ],
  station: [
    /^station$/,
    /^(stations?id|stn|stnid|stid|staid)$/,
    /^(site|siteid|location|locationid)$/,
    /^(station|site|gauge)(name|code|number|no|id)$/,
    /^(wmo|wmoid|icao)$/,
  ],
  lead: [
    /^lead(time)?(h|hrs?|hours?|d|days?|min|minutes|seconds)?$/,
    /^(forecast(hour|period|step|day)|fhr|fhour|(step|horizon)(h|hours?|days?)?|endstep|predictiontimedelta)$/,
    RANGE_NAME,
  ],
};
export type SingleRole = keyof typeof USUAL_NAMES;
export const SINGLE_ROLES = Object.keys(USUAL_NAMES) as SingleRole[];

export const HOUR_NAME =
  /^(?:valid(?:ity)?|init|issue|run|base|data)?(?:hour|hr|hh|hhmm|time)(?:utc)?$|^(?:utc|run|cycle)$/;
/** Those of them that give the hour of the run. */
export const RUN_HOUR_NAME = /^(?:init|issue|run|cycle|base|data)/;
/** Leads as ECMWF's tools and WeatherBench name them. In their files, a bare time is the start of the run. */
export const STEP_NAME = /^(?:step|endstep|steprange|predictiontimedelta)$/;
export const ZONE_NAME = /^(?:tz|tzcd|timezone|zone|utcoffset)$/;
export const UNIT_NAME = /^(?:(?:measurement|value)?units?|uom|unitofmeasure(?:ment)?)$/;
export const PERIOD_HOURS_NAME = /^periodhours$/;
export const STATISTIC_NAMES = { statistic: /^(?:statistic|steptype)$/, obsStatistic: /^obsstatistic$/ };
/** A column that says which quantity each row is of. */
export const PARAMETER_NAME =
  /^(?:param(?:eter)?|variable|element)(?:name|code|id)?$|^(?:datatype|attr(?:ibute)?)$/;
export const PERIOD_NAMES = {
  periodStart: /^(?:periodstart|intervalstart|validfrom)$/,
  periodEnd: /^(?:periodend|intervalend|validto|validuntil)$/,
};
/** Among forecasts, these may be the ends of the whole run. */
export const OBSERVED_PERIOD_NAMES = { periodStart: /^start(?:time|date)$/, periodEnd: /^end(?:time|date)$/ };
/** The day on which a reforecast starts. The bare date beside it is that of the model's version. */
export const HINDCAST_NAME = /^(?:hdate|hindcastdate)$/;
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

/** The option that names the column for a role. */
export function optionFor(role: SingleRole | "members", content: Content): string {
  if (content === "forecasts" || role === "obs") return role;
  return role === "station" ? "obsStation" : "obsTime";
}

/** The option that picks one quantity from files of several. */
export function parameterOption(content: Content): "parameter" | "obsParameter" {
  return content === "forecasts" ? "parameter" : "obsParameter";
}
