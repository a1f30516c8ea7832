import fc from "fast-check";
import { expect, test } from "vitest";
import { codesOf } from "../test/remarks";
import { say } from "./phrase";
import { note, noted, prefixed, remarksOf, respelled, warning } from "./remark";
import { savedFields } from "./saved";
import { restoreNotes, saveNotes } from "./saved-remarks";

const asFlag = ({ option }) => `--${option}`;

test("only the options of a phrase are spelled anew, and never the text beside them", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom("`", '"', "units", ": ", " ") }), (name) => {
      const remark = prefixed(
        `${name}: `,
        warning("x", say`${name} needs ${{ option: "units", value: "m" }}`),
      );
      expect(remark.text).toBe(`${name}: ${name} needs \`units: "m"\``);
      expect(respelled(structuredClone(remark), asFlag).text).toBe(`${name}: ${name} needs --units`);
    }),
    { seed: 1 },
  );
});

test("a note that a program adds to a result's own is kept, with a code", () => {
  const result = noted([note("flat-tail", "flat")]);
  expect(codesOf({ remarks: remarksOf({ ...result, notes: [...result.notes, "mine"] }) })).toEqual([
    "flat-tail",
    "plain-note",
  ]);
});

test("saved notes keep their codes, values and options, and warnings are left out", () => {
  const notes = [
    note("a", "plain", { k: 3 }),
    note("b", say`give ${{ option: "runningTotals", value: false }} or ${{ option: "k" }}`),
  ];
  const saved = JSON.parse(JSON.stringify(saveNotes({ remarks: [...notes, warning("c", "doubt")] })));
  expect(restoreNotes(savedFields(saved, "model"))).toEqual(notes);
  expect(restoreNotes(savedFields({ notes: ["old"] }, "model"))).toMatchObject([
    { code: "plain-note", text: "old" },
  ]);
  expect(() => restoreNotes(savedFields({ notes: [], remarks: [{ code: 1 }] }, "model"))).toThrow(/damaged/);
});
