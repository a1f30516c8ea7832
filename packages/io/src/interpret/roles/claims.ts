import { TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import type { Content } from "../../raw/raw-table";
import { type Header, requireColumns, squeezed } from "../../spelling/column-names";
import { quoted } from "../../spelling/wording";
import { optionFor, type SingleRole } from "./usual-names";

type Role = SingleRole | "members" | "addEnsemble";

/** Which role has each column so far. */
export class Claims {
  private readonly taken = new Map<string, Role>();

  constructor(private readonly header: Header & { readonly content: Content }) {}

  /** The columns with no role yet; with `usual`, those of them that have such a name. */
  free(usual?: RegExp): string[] {
    return this.header.names.filter((name) => !this.has(name) && (usual?.test(squeezed(name)) ?? true));
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  take(name: string | undefined, role: Role): string | undefined {
    if (name !== undefined) this.taken.set(name, role);
    return name;
  }

  option(role: Role): string {
    return role === "addEnsemble" ? role : optionFor(role, this.header.content);
  }

  /** Takes the columns that an option names. */
  claim(pattern: string, role: Role): string[] {
    if (pattern === "none" && !this.header.names.includes(pattern)) return [];
    const matches = requireColumns(this.header, pattern, { option: this.option(role) });
    const names = matches.filter((name) => (this.taken.get(name) ?? role) === role);
    if (names.length === 0) {
      throw new TailcastError(
        "BAD_OPTION",
        say`${{ option: this.option(this.taken.get(matches[0]) ?? role) }} and ${{ option: this.option(role) }} both name column ${quoted(matches[0])}; give each its own`,
      );
    }
    for (const name of names) this.take(name, role);
    return names;
  }
}
