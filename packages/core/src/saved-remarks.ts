import type { Json } from "./data";
import { joinPhrases, type Phrase } from "./phrase";
import { type Noted, type Remark, remarksOf, reworded } from "./remark";
import { type SavedFields, savedFields } from "./saved";

function restorePhrase(saved: Json): Phrase {
  if (typeof saved === "string") return saved;
  const fields = savedFields(saved, "note");
  if (fields.has("parts")) return joinPhrases(fields.list("parts").map(restorePhrase));
  return { option: fields.text("option"), ...(fields.has("value") && { value: fields.value("value") }) };
}

/** Remarks of one severity as data, with their codes, values and options. */
export function saveRemarks(remarks: readonly Remark[]): Json[] {
  return remarks.map(({ code, values, phrase, text }) => ({ code, values, phrase: phrase ?? text }) as Json);
}

/** Reads what {@link saveRemarks} wrote. */
export function restoreRemarks(saved: readonly Json[], severity: Remark["severity"]): Remark[] {
  return saved.map((remark) => {
    const own = savedFields(remark, severity);
    const values = own.value("values") as Remark["values"];
    return reworded({ code: own.text("code"), severity, values }, restorePhrase(own.value("phrase")));
  });
}

/** The notes of something that is saved, with their codes, and without its warnings. */
export function saveNotes(result: Noted): { notes: string[]; remarks: Json[] } {
  const kept = remarksOf(result).filter(({ severity }) => severity === "note");
  return { notes: kept.map(({ text }) => text), remarks: saveRemarks(kept) };
}

/** Reads what {@link saveNotes} wrote. Earlier releases wrote the texts alone. */
export function restoreNotes(fields: SavedFields): Remark[] {
  return fields.has("remarks")
    ? restoreRemarks(fields.list("remarks"), "note")
    : remarksOf({ notes: fields.texts("notes") });
}
