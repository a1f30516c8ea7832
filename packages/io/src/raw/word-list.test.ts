import { createRandom } from "@tailcast/core";
import { expect, test } from "vitest";
import { WordList } from "./word-list";

test("a WordList gives the places that a Map does, through bundles, growth and equal hashes", () => {
  const random = createRandom(1);
  // The first two have the same FNV-1a hash.
  const words = [
    "costarring",
    "liquid",
    "",
    "é😀",
    ...Array.from({ length: 30_000 }, () => String(Math.floor(15_000 * random()))),
  ];
  const list = new WordList();
  const distinct = [...new Set(words)];
  const places = new Map(distinct.map((word, place) => [word, place]));
  expect([...words, ...words].map((word) => list.placeOf(word))).toEqual(
    [...words, ...words].map((word) => places.get(word)),
  );
  expect(Array.from({ length: list.size }, (_, place) => list.wordAt(place))).toEqual(distinct);
});
