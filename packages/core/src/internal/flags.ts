import type { OptionMention } from "../phrase";
import { type OptionFacts, REMEMBERED } from "../table/remembered-options";

/** The options, some of whose values the command spells in a way of its own. */
const SPELLED_OPTIONS: Readonly<Partial<Record<string, OptionFacts>>> = {
  ...REMEMBERED,
  forecastPeriod: { value: "period" },
  step: { value: "window" },
};

/** A flag is the library's option of the same name, with hyphens between its words. Only the command and the playground spell options so. */
export function flagName(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** A value as a shell takes it for one word. */
export function shellWord(text: string): string {
  return /^[\w.,:/+=@%-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** An option of the library as its flag, with any value as it would be typed. */
export function asFlag({ option, value }: OptionMention): string {
  const flag = flagName(option === "numeric" ? "covariates" : option);
  if (value === undefined || value === true) return flag;
  if (value === false) return flag.replace("--", "--no-");
  const [kind, hours] = [SPELLED_OPTIONS[option]?.value, Number(value)];
  if (kind === "entries")
    return [value]
      .flat()
      .map((entry) => `${flag} ${shellWord(String(entry))}`)
      .join(" ");
  // A span or a list may start with a minus sign, which would pass for another flag after a space.
  if (kind === "shift") return `${flag}=${hours % 24 === 0 ? `${hours / 24}d` : `${hours}h`}`;
  if (kind === "period" || kind === "window") return `${flag} ${hours === 0 ? "instant" : `${hours}h`}`;
  return flag + (kind === "texts" ? "=" : " ") + shellWord(String(value));
}
