import { closeSync, openSync, readSync } from "node:fs";
import type { GribField } from "@tailcast/core/internal";
import { packGrid } from "../packed-grid";
import type { Answer, Extent, Question } from "../protocol";
import { isWanted } from "../wanted";
import type { EcCodes } from "./eccodes";
import { gridId, gridOf, valuesAt } from "./grid-values";
import { FieldProblem, type Handle, mapFields } from "./handle";
import { describe } from "./keys";
import { parameterOf } from "./parameters";

/** The points that are wanted on each grid, as earlier questions gave them. */
const pointsByGrid = new Map<string, Int32Array>();

/** Room for one message, which is used again so that memory stays level. */
let room = new Uint8Array(0);

function readMessage(descriptor: number, { offset, length }: Extent): Uint8Array {
  if (room.length < length) room = new Uint8Array(length);
  if (readSync(descriptor, room, 0, length, offset) < length)
    throw new FieldProblem("the file changed while it was read; wait until it is whole");
  return room.subarray(0, length);
}

/** A field, or else the answer to the whole question: the field's grid if that is new, or the result of a search. */
function decode(field: Handle, { file, wanted, search }: Question, message: number): GribField | Answer {
  const own = parameterOf(field);
  const place = { file, message, parameter: own.parameter, code: own.code, names: own.names };
  if (search) return search.grid === gridId(field) ? { nearest: field.nearestTo(search.places) } : place;
  if (!isWanted(place, wanted)) return place;
  const grid = gridId(field);
  const points = pointsByGrid.get(grid);
  if (!points) return { grid: packGrid(gridOf(field)) };
  return { ...place, content: { ...describe(field, own), grid, values: valuesAt(field, points) } };
}

/** Decodes a batch of messages. */
export function answer(codes: EcCodes, question: Question): Answer {
  for (const [id, points] of question.points) pointsByGrid.set(id, points);
  const fields: GribField[] = [];
  const descriptor = openSync(question.path, "r");
  let message = 0;
  try {
    for (const extent of question.extents) {
      message = extent.message;
      const bytes = readMessage(descriptor, extent);
      for (const result of mapFields(codes, bytes, (field) => decode(field, question, message))) {
        if (!("message" in result)) return result;
        fields.push(result);
      }
    }
    return { fields };
  } catch (error) {
    if (!(error instanceof FieldProblem)) throw error;
    return { problem: `${question.file}, message ${message}: ${error.message}`, code: error.code };
  } finally {
    closeSync(descriptor);
  }
}
