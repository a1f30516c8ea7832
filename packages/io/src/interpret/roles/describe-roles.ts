import type { Remark } from "@tailcast/core";
import { eventNamed, isChanceOfAmount, placeColumns } from "@tailcast/core/internal";
import { isQuantile, squeezed } from "../../spelling/column-names";
import { listed } from "../../spelling/wording";
import type { MomentHeadings } from "../columns/moments";
import type { InputColumns } from "./asked-columns";
import type { Roles } from "./roles";
import { ROLE_WORDS, SINGLE_ROLES } from "./usual-names";

/** The columns that say more about those with the main roles. */
const SIDE_ROLE_WORDS = {
  hour: "hour",
  issueHour: "hour of issue",
  zone: "time zone",
  periodStart: "start of period",
  periodEnd: "end of period",
  periodHours: "length of period",
  unit: "unit",
  statistic: "statistic",
  obsStatistic: "statistic of obs",
};

/** Which columns were taken for what: on one line, and as the values of a note. Observations have no `inputs`. */
export function describeRoles(
  roles: Roles,
  moments?: MomentHeadings,
  inputs?: InputColumns,
): Pick<Remark, "text" | "values"> {
  const { members, others, member, dateParts } = roles;
  const parts = SINGLE_ROLES.flatMap((role) => {
    const name = roles[role];
    return name === undefined ? [] : [`${ROLE_WORDS[role]} = ${listed([name])}`];
  });
  if (dateParts) parts.push(`date = ${listed(dateParts)}`);
  for (const [role, word] of Object.entries(SIDE_ROLE_WORDS)) {
    const name = roles[role as keyof typeof SIDE_ROLE_WORDS];
    if (name !== undefined) parts.push(`${word} = ${listed([name])}`);
  }
  if (member !== undefined) parts.push(`one row per ${listed([member])}`);
  if (members.length > 0) parts.push(`members (${members.length}) = ${listed(members)}`);
  for (const { name, columns } of roles.addedEnsembles ?? [])
    parts.push(`added ensemble ${name} (${columns.length}) = ${listed(columns)}`);
  const quantiles = others.filter(isQuantile);
  if (quantiles.length > 0) parts.push(`quantiles (${quantiles.length}) = ${listed(quantiles)}`);
  const chances = others.filter(
    (name) => isChanceOfAmount(name) || (quantiles.length > 0 && eventNamed(name)),
  );
  if (chances.length > 0) parts.push(`chances (${chances.length}) = ${listed(chances)}`);
  const own = others.filter(
    (name) =>
      (quantiles.length + chances.length > 0 && /^(?:method|fold)$/i.test(name)) ||
      (members.length === 0 && squeezed(name) === "fcst"),
  );
  parts.push(...own.map((name) => `${squeezed(name)} = ${listed([name])}`));
  if (moments)
    parts.push(`ensemble mean = ${listed([moments.mean])}`, `ensemble sd = ${listed([moments.spread])}`);
  const taken = [...quantiles, ...chances, ...own, moments?.mean, moments?.spread];
  const isFree = (name: string): boolean => !taken.includes(name);
  const [predictor] = [inputs?.predictor ?? []].flat().filter(isFree);
  if (predictor !== undefined) parts.push(`predictor = ${listed([predictor])}`);
  const covariates = inputs?.covariates.filter(isFree) ?? [];
  if (covariates.length > 0) parts.push(`covariates (${covariates.length}) = ${listed(covariates)}`);
  const { latitude, longitude, height } = placeColumns(inputs ? others : []);
  const place = latitude && longitude ? [latitude, longitude, ...(height ? [height] : [])] : [];
  if (place.length > 0) parts.push(`place = ${listed(place)}`);
  const used = [predictor, ...covariates, ...place];
  const rest = others.filter((name) => isFree(name) && !used.includes(name));
  if (rest.length > 0) parts.push(`no role (${rest.length}): ${listed(rest)}`);
  const { obs, time, issueTime, station, lead } = roles;
  return {
    text: parts.join("; "),
    values: { obs, time, issueTime, station, lead, members, ...moments, predictor, covariates, noRole: rest },
  };
}
