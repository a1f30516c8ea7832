import { expect, test } from "vitest";
import { openSpool } from "../../node/spool";
import { joinBytes } from "../../raw/source";
import { measured } from "./measure";

const LINES = 2_200_000;
const TEXT = Buffer.from(Array.from({ length: LINES }, (_, i) => `${1e8 + i}\n`).join(""));

/** A spool on a disk that is full after so many pieces. */
function spoolWithRoom(pieces) {
  const spool = openSpool();
  let left = pieces;
  return { ...spool, add: (piece) => left-- > 0 && spool.add(piece) };
}

async function pass(open) {
  const [pieces, reserved] = [[], []];
  const builder = {
    checkRoomFor() {},
    reserve: (rows) => reserved.push(rows + Math.floor(joinBytes(pieces).length / 10)),
  };
  const source = { name: "a", bytes: TEXT };
  for await (const piece of (await measured(source, { ...source, openSpool: open }, builder)).bytes)
    pieces.push(piece);
  return { isWhole: TEXT.equals(joinBytes(pieces)), reserved };
}

test("piped text comes through its spool whole, and room is made for the lines that are left", async () => {
  expect(await pass(openSpool)).toEqual({ isWhole: true, reserved: [LINES + 1] });
});

test.each([
  ["no disk", () => undefined],
  ["a disk that fills up", () => spoolWithRoom(3)],
])("piped text comes through whole with %s", async (_, open) => {
  expect((await pass(open)).isWhole).toBe(true);
});
