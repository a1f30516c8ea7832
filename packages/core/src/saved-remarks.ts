import type { Json } from "./data";
import { joinPhrases, type Phrase } from "./phrase";
import { type Noted, note, type Remark, remarksOf } from "./remark";
import { type SavedFields, savedFields } from "./saved";

function restorePhrase(saved: Json): Phrase {
  if (typeof saved === "string") return saved;
  const fields = savedFields(saved, "note");
  if (fields.has("parts")) return joinPhrases(fields.list("parts").map(restorePhrase));
  return { option: fields.text("option"), ...(fields.has("value") && { value: fields.value("value") }) };
}

/** The notes of something that is saved, with their codes. A warning is about one run, and is not kept. */
export function saveNotes(result: Noted): { notes: string[]; remarks: Json[] } {
  const kept = remarksOf(result).filter(({ severity }) => severity === "note");
  return {
    notes: kept.map(({ text }) => text),
    remarks: kept.map(({ code, values, phrase, text }) => ({ code, values, phrase: phrase ?? text }) as Json),
  };
}

/** Reads what {@link saveNotes} wrote. Earlier releases wrote the texts alone. */
export function restoreNotes(fields: SavedFields): Remark[] {
  if (!fields.has("remarks")) return remarksOf({ notes: fields.texts("notes") });
  return fields.list("remarks").map((saved) => {
    const own = savedFields(saved, "note");
    return note(
      own.text("code"),
      restorePhrase(own.value("phrase")),
      own.value("values") as Remark["values"],
    );
  });
}
