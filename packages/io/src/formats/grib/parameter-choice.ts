import { TailcastError } from "@tailcast/core";
import { type GribContent, type GribField, say } from "@tailcast/core/internal";
import { quoted } from "../../spelling/wording";

/** Picks the fields of one parameter at one level, which an option names as `tp`, `t:850` or `t:surface`. */
export class ParameterChoice {
  /** The short name that is asked for, or else the first one that was met. */
  name: string | undefined;
  private readonly level: string | undefined;
  private readonly names = new Set<string>();
  private readonly levels = new Map<string, { level: number; levelType: string; isWanted: boolean }>();

  constructor(
    private readonly asked: string | undefined,
    private readonly option: "parameter" | "obs",
  ) {
    [this.name, this.level] = asked?.split(":") ?? [];
  }

  /** The field's content if it is wanted. */
  take({ parameter, content }: GribField): GribContent | undefined {
    this.names.add(parameter);
    this.name ??= parameter;
    if (!content || parameter.toLowerCase() !== this.name.toLowerCase()) return undefined;
    const { level, levelType } = content;
    const isWanted = [undefined, String(level), levelType, `${levelType}${level}`].includes(this.level);
    this.levels.set(`${levelType}${level}`, { level, levelType, isWanted });
    return isWanted ? content : undefined;
  }

  /** Whether the fields so far are of several parameters or levels, of which none was chosen. */
  get isInDoubt(): boolean {
    return (this.asked === undefined && this.names.size > 1) || this.wantedLevels > 1;
  }

  /** The choice as an option would give it, once the fields were seen. It must have come to one parameter and level. */
  settle(files: string): string {
    if (this.asked === undefined && this.names.size > 1)
      throw new TailcastError(
        "BAD_DATA",
        say`${files}: there are several parameters (${[...this.names].join(", ")}); name one with ${{ option: this.option }}`,
      );
    if (this.wantedLevels === 1) return this.asked ?? (this.name as string);
    const problem = this.wantedLevels > 1 ? "comes at several levels" : "is not there";
    const choices = this.levels.size > 0 ? this.levelChoices() : [...this.names];
    throw new TailcastError(
      "BAD_DATA",
      say`${files}: the parameter ${quoted(this.asked ?? this.name ?? "")} ${problem}; give ${{ option: this.option }} one of ${choices.join(", ")}`,
    );
  }

  private get wantedLevels(): number {
    return [...this.levels.values()].filter(({ isWanted }) => isWanted).length;
  }

  /** Each level by its number, or where levels of two kinds share that, by its kind too. */
  private levelChoices(): string[] {
    const numbers = Array.from(this.levels.values(), ({ level }) => level);
    const isPlain = new Set(numbers).size === numbers.length;
    return Array.from(this.levels, ([full, { level }]) => `${this.name}:${isPlain ? level : full}`);
  }
}
