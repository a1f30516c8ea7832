import type { Json } from "@tailcast/core";
import { blankColumn, countAtMost, distinctFinite, savedFields } from "@tailcast/core/internal";
import { meanAndSpread } from "@tailcast/regression/internal";
import { waveOf } from "../parts/regressors";
import { product } from "./arithmetic";

/** Two harmonics follow a year with two wet seasons, and a day whose afternoon is not the mirror of its night. */
const HARMONICS = [1, 2];
const SHAPES = HARMONICS.flatMap((harmonic) => [Math.sin, Math.cos].map((wave) => ({ harmonic, wave })));
/** In shares of the cycle: a gap of up to three weeks counts as covered, and a wave has faded out a month into a longer one. */
const [SHORT_GAP, FADE] = [21 / 365, 30 / 365];

/** One wave of the season or of the hour of day. */
export interface Wave {
  readonly name: string;
  readonly harmonic: number;
  readonly values: Float64Array;
}

/** What training lacked of a cycle, and what stands in for the waves there. */
export interface Gaps {
  /** The start and the end of each gap, ascending, over two cycles. */
  readonly edges: Float64Array;
  /** For each wave, its regression on the forecast in training. With those in its place, a model forecasts as if it had no waves. */
  readonly intercepts: Float64Array;
  readonly slopes: Float64Array;
}

function plainWaves(phases: Float64Array | undefined, length: number): Float64Array[] {
  return SHAPES.map(({ wave, harmonic }) => waveOf(wave, harmonic, { length }, phases));
}

/** Nothing if the phases, from 0 to 1, cover the cycle. `forecast` has a mean of 0, and an sd of 1 or 0. */
export function gapsOf(phases: Float64Array, forecast: Float64Array): Gaps | undefined {
  const seen = distinctFinite(phases);
  const around = [seen[seen.length - 1] - 1, ...seen, seen[0] + 1];
  const edges = around.slice(1).flatMap((end, i) => (end - around[i] > SHORT_GAP ? [around[i], end] : []));
  if (edges.length === 0) return undefined;
  const waves = plainWaves(phases, phases.length);
  return {
    edges: Float64Array.from(edges),
    intercepts: Float64Array.from(waves, (values) => meanAndSpread(values).mean),
    slopes: Float64Array.from(waves, (values) => meanAndSpread(product(values, forecast)).mean + 0),
  };
}

/** As a share of the cycle. */
export function longestGap({ edges }: Gaps): number {
  return edges.reduce(
    (longest, edge, i) => (i % 2 === 1 ? Math.max(longest, edge - edges[i - 1]) : longest),
    0,
  );
}

/** How far each row's waves have faded, from 0 to 1. A row with no time is as far from the data as any. */
export function fadesOf({ edges }: Gaps, phases: Float64Array | undefined, length: number): Float64Array {
  return (phases ?? blankColumn(length)).map((phase) => {
    if (Number.isNaN(phase)) return 1;
    const next = countAtMost(edges, phase);
    return next % 2 === 0 ? 0 : Math.min(1, (phase - edges[next - 1]) / FADE, (edges[next] - phase) / FADE);
  });
}

/** The waves at each row's phase. Within a gap they fade to what training says of them on average, given the forecast. */
export function wavesOf(
  name: string,
  phases: Float64Array | undefined,
  forecast: Float64Array,
  gaps?: Gaps,
): Wave[] {
  const fades = gaps && fadesOf(gaps, phases, forecast.length);
  return plainWaves(phases, forecast.length).map((values, j) => {
    for (let row = 0; fades && row < values.length; row++)
      values[row] += fades[row] * (gaps.intercepts[j] + gaps.slopes[j] * forecast[row] - values[row]);
    return { name, harmonic: SHAPES[j].harmonic, values };
  });
}

export function saveGaps(gaps: Gaps | undefined): Json {
  return gaps ? { edges: [...gaps.edges], intercepts: [...gaps.intercepts], slopes: [...gaps.slopes] } : null;
}

export function restoreGaps(saved: Json): Gaps {
  const fields = savedFields(saved, "gaps in a cycle");
  const { length } = fields.list("edges");
  return {
    edges: fields.ascending("edges", length + (length % 2)),
    intercepts: fields.numbers("intercepts", SHAPES.length),
    slopes: fields.numbers("slopes", SHAPES.length),
  };
}
