import { detached } from "../spelling/cells";

/** Words are joined this many at a time. The collector would spend seconds on millions of separate strings. */
const BUNDLE_WORDS = 4096;

/** Each time the slots grow, every word is moved, so they grow fast. */
const GROWTH = 4;

/** FNV-1a, with its high bits folded into the low ones, which pick the slot. */
function hashOf(word: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < word.length; i++) hash = Math.imul(hash ^ word.charCodeAt(i), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Distinct words in the order in which they came. It does the job of a Map in a fraction of its time and memory. */
export class WordList {
  size = 0;
  /** Pairs of a hash and one more than its word's place. At most three in four are taken, so every search ends at an empty one. */
  private slots = new Int32Array(2 * 32);
  private readonly bundles: { readonly text: string; readonly ends: Int32Array }[] = [];
  private latest: string[] = [];

  /** The place of a word, which is added if it is new. */
  placeOf(word: string): number {
    const hash = hashOf(word);
    const { slots } = this;
    let at = (2 * hash) & (slots.length - 1);
    for (; slots[at + 1] > 0; at = (at + 2) & (slots.length - 1))
      if (slots[at] === hash && this.wordAt(slots[at + 1] - 1) === word) return slots[at + 1] - 1;
    slots[at] = hash;
    slots[at + 1] = ++this.size;
    if (this.latest.push(detached(word)) === BUNDLE_WORDS) this.bundle();
    if (8 * this.size > 3 * slots.length) this.grow();
    return this.size - 1;
  }

  wordAt(place: number): string {
    const own = place % BUNDLE_WORDS;
    const bundle = Math.floor(place / BUNDLE_WORDS);
    if (bundle === this.bundles.length) return this.latest[own];
    const { text, ends } = this.bundles[bundle];
    return text.slice(own === 0 ? 0 : ends[own - 1], ends[own]);
  }

  private bundle(): void {
    const ends = new Int32Array(BUNDLE_WORDS);
    for (let i = 0, end = 0; i < BUNDLE_WORDS; i++) {
      end += this.latest[i].length;
      ends[i] = end;
    }
    this.bundles.push({ text: this.latest.join(""), ends });
    this.latest = [];
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(GROWTH * old.length);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = (2 * old[from]) & (slots.length - 1);
      while (slots[at + 1] > 0) at = (at + 2) & (slots.length - 1);
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}
