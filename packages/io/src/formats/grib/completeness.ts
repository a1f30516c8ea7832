import type { Remark } from "@tailcast/core";
import { countText, HOUR } from "@tailcast/core/internal";
import { SLACK_HOURS } from "../../interpret/periods/coverage";
import { distinctLeads, leadSteps } from "../../interpret/periods/steps";
import { Remarks } from "../../raw/remarks";
import { listed } from "../../spelling/wording";
import { type Step, stepName } from "./field-store";

/** Notes on members that some steps lack, and on numbers that none has. */
function noteMembers(steps: readonly Step[], numbers: readonly number[], remarks: Remarks): void {
  const short = steps.filter(({ members }) => members.size < numbers.length);
  const lacking = numbers.filter((number) => short[0]?.members.has(number) === false);
  const gap = numbers.findIndex((number, j) => j > 0 && number > numbers[j - 1] + 1);
  if (short.length > 0)
    remarks.note(
      "members-missing",
      `members are missing in ${countText(short.length, "step")} of ${steps.length}, first ${listed(lacking.map(String))} at ${stepName(short[0])}`,
      {
        steps: short.length,
        members: lacking,
        total: steps.length,
        issued: short[0].issued,
        valid: short[0].valid,
      },
    );
  if (gap > 0)
    remarks.note(
      "members-missing",
      `member ${numbers[gap - 1] + 1} is missing, as the numbers jump from ${numbers[gap - 1]} to ${numbers[gap]}`,
      { members: [numbers[gap - 1] + 1] },
    );
}

/** The note on leads that some runs lack and others have. */
function noteAbsentSteps(steps: readonly Step[], leads: readonly number[], remarks: Remarks): void {
  const runs = new Set(steps.map(({ issued }) => issued));
  const lacking = runs.size * leads.length - steps.length;
  const present = new Set(steps.map(({ issued, valid }) => `${issued} ${valid}`));
  for (const issued of runs) {
    const lead = leads.find((hours) => !present.has(`${issued} ${issued + Math.round(hours * HOUR)}`));
    if (lead === undefined) continue;
    remarks.note(
      "steps-missing",
      `runs lack ${countText(lacking, "step")} that other runs have, first ${stepName({ issued, valid: issued + lead * HOUR })}`,
      { steps: lacking, issued, lead },
    );
    return;
  }
}

/** The note on a gap between leads that is longer than those on both sides of it. */
function noteGap(leads: readonly number[], remarks: Remarks): void {
  const usual = leadSteps(leads);
  const after = leads.findIndex((lead, j) => j > 0 && lead - leads[j - 1] > usual[j] + SLACK_HOURS);
  if (after >= 0)
    remarks.note(
      "steps-missing",
      `a step seems to be missing between the leads ${leads[after - 1]} h and ${leads[after]} h`,
      { after: leads[after - 1], before: leads[after] },
    );
}

/** Notes on what the steps hold, and on the members and steps that they lack. */
export function completenessNotes(
  parameter: string,
  steps: readonly Step[],
  numbers: readonly number[],
  isOfMoments: boolean,
): Remark[] {
  const leads = distinctLeads(steps.map(({ issued, valid }) => (valid - issued) / HOUR));
  const runs = new Set(steps.map(({ issued }) => issued)).size;
  const moments = `the ensemble's mean${numbers.length > 1 ? " and spread" : ""}`;
  const remarks = new Remarks();
  remarks.note(
    "grib-read",
    `read ${parameter} of ${countText(runs, "run")} with ${isOfMoments ? moments : countText(numbers.length, "member")}, at ${listed(leads.map(String))} h`,
    { parameter, runs, members: isOfMoments ? 0 : numbers.length, leads },
  );
  noteMembers(steps, numbers, remarks);
  noteAbsentSteps(steps, leads, remarks);
  noteGap(leads, remarks);
  return remarks.all;
}
