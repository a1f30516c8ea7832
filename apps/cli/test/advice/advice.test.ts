// Every message that advises a flag has a case in cases/, which follows the advice to the right result.
// A literal that names a flag and advises nothing is listed in no-advice.ts.
import { describe, expect, test } from "vitest";
import { HAS_ECCODES } from "../../../../packages/grib/test/write-grib";
import { type Case, trial } from "./follow";
import { allLiterals, isPrintedIn, type Literal } from "./literals";
import { NO_ADVICE } from "./no-advice";

const stages = import.meta.glob<Case[]>("./cases/*.ts", { eager: true, import: "CASES" });
const trials = [];

describe.each(Object.entries(stages).filter(([, cases]) => cases.length > 0))("%s", (_, cases) => {
  for (const given of cases) {
    const { command, message, add, drop, instead } = given;
    const way = [drop && `drop ${drop}`, add && `add ${add}`, instead?.at(-1)].filter(Boolean).join(", ");
    trials.push(trial(given));
    test(`${command}: ${message.source}: ${way}`, trials.at(-1).follow);
  }
});

describe("the literals that name a flag", () => {
  let found: Promise<Literal[]> | undefined;
  async function findUnfollowed(): Promise<Literal[]> {
    const lines: string[] = [];
    // A case that fails to print its message has a failing test of its own.
    for (const { printed } of trials) lines.push(await printed().catch(() => ""));
    return allLiterals().filter((literal) => !lines.some((line) => isPrintedIn(literal, line)));
  }
  const unfollowed = () => (found ??= findUnfollowed());
  const areSame = (a, b) => a.file === b.file && a.text === b.text;

  // The cases of GRIB need ecCodes.
  test.skipIf(!HAS_ECCODES)("each is printed in a case, or is listed as no advice", async () => {
    const uncovered = (await unfollowed())
      .filter((literal) => !NO_ADVICE.some((entry) => areSame(entry, literal)))
      .map(({ file, line, text }) => `${file}:${line}: ${text}`);
    expect(uncovered, "add a case to cases/, or an entry to no-advice.ts").toEqual([]);
  });

  test("each that is listed as no advice exists, and is printed in no case", async () => {
    const literals = await unfollowed();
    const stale = NO_ADVICE.filter((entry) => !literals.some((literal) => areSame(entry, literal)));
    expect(stale, "remove these from no-advice.ts").toEqual([]);
  });
});
