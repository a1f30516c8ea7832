// The entry of a decoding process. It ends when its parent does.
import type { Answer, Question } from "../protocol";
import { answer } from "./answer";
import { loadEcCodes } from "./eccodes";

const library = loadEcCodes();

async function reply(question: Question): Promise<Answer> {
  const codes = await library;
  if (typeof codes === "string")
    return { problem: `${question.file} is GRIB, and needs ${codes}`, code: "FILE" };
  try {
    return answer(codes, question);
  } catch (error) {
    return { problem: `cannot read ${question.file}: ${(error as Error).message}`, code: "FILE" };
  }
}

process.on("message", async (question: Question) => process.send?.(await reply(question)));
