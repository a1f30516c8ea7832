/** P(|T| > |t|) for Student's t with whole degrees of freedom, where it is a finite series in cos θ. */
export function studentTwoSided(t: number, degrees: number): number {
  const angle = Math.atan(Math.abs(t) / Math.sqrt(degrees));
  const cosine = Math.cos(angle);
  const odd = degrees % 2;
  let sum = 0;
  for (let power = odd, term = odd ? cosine : 1; power <= degrees - 2; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  const inside = odd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
  return Math.max(0, 1 - inside);
}

/** Enough halvings of a right angle to reach the last bit. */
const HALVINGS = 60;

/** The t for which P(|T| > t) is `chance`. */
export function studentCritical(chance: number, degrees: number): number {
  const at = (angle: number): number => Math.sqrt(degrees) * Math.tan(angle);
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (studentTwoSided(at(middle), degrees) > chance) low = middle;
    else high = middle;
  }
  return at(high);
}
