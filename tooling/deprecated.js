import { existsSync, readFileSync } from "node:fs";

/** The names that a library's main entry exports only because a release did. */
export function deprecatedNames(folder) {
  const path = `${folder}/src/deprecated.ts`;
  const lists = existsSync(path) ? readFileSync(path, "utf8").match(/\{[^}]*\}/g) : [];
  return lists.flatMap((list) => list.match(/\w+(?=\s*[,}])/g));
}
