/** The replications from `from` up to `to` of one setting. */
export interface Batch<Setting> {
  readonly setting: Setting;
  readonly from: number;
  readonly to: number;
}

/** Turns one replication of a study into a task for a thread. */
export function batched<Setting, Outcome>(
  run: (setting: Setting, replication: number) => Outcome,
): (batch: Batch<Setting>) => Outcome[] {
  return ({ setting, from, to }) => Array.from({ length: to - from }, (_, i) => run(setting, from + i));
}
