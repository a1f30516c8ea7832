/** The pinball loss ρτ(u) = u · (τ − 1{u < 0}) of the error u = observed − forecast. */
export function pinball(error: number, level: number): number {
  return error * (error < 0 ? level - 1 : level);
}
