/** Some bytes of an object: `length` from `offset` on, or its last `suffixLength`. */
export type Range = { readonly offset: number; readonly length: number } | { readonly suffixLength: number };

/** Bytes by key, as in a folder or a bucket. A key has no leading slash. */
export interface Objects {
  /** What messages call the place. */
  readonly name: string;
  /** Gives all the bytes that were asked for, or nothing if there is no such object, or else fails. A range may be put in `room`. */
  read(key: string, range?: Range, room?: Uint8Array): Promise<Uint8Array | undefined>;
  /** The names at the top, where they can be listed. */
  list?(): Promise<string[]>;
  /** Also ends the reads that are under way. */
  close(): Promise<void>;
}

/** How long to keep asking a server. */
export interface Patience {
  /** The seconds of silence after which a request has failed. */
  readonly timeout: number;
  readonly retries: number;
}

export function lengthOf(range: Range): number {
  return "suffixLength" in range ? range.suffixLength : range.length;
}
