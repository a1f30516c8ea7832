// A network's passes over a batch of rows. See src/network/batch.ts for the arrays.
// The eight hidden units are four pairs, which are worked on side by side. Every sum runs in the order of its terms.

const HIDDEN: usize = 8;
/** The bytes of a number for each hidden unit. */
const LAYER: usize = 8 * HIDDEN;

function plusProduct(sum: v128, pair: usize, factor: v128): v128 {
  return f64x2.add(sum, f64x2.mul(v128.load(pair), factor));
}

/** s/√(1 + s²), which is bounded. */
function activate(sum: v128): v128 {
  return f64x2.div(sum, f64x2.sqrt(f64x2.add(f64x2.splat(1), f64x2.mul(sum, sum))));
}

/** Writes each row's hidden units and outputs. */
export function forward(
  rows: usize,
  inputs: usize,
  outputs: usize,
  weights: usize,
  x: usize,
  hidden: usize,
  values: usize,
): void {
  for (let row: usize = 0; row < rows; row++, hidden += LAYER) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let w = weights;
    for (let j: usize = 0; j < inputs; j++, w += LAYER, x += 8) {
      const input = v128.load64_splat(x);
      a = plusProduct(a, w, input);
      b = plusProduct(b, w + 16, input);
      c = plusProduct(c, w + 32, input);
      d = plusProduct(d, w + 48, input);
    }
    v128.store(hidden, activate(f64x2.add(a, v128.load(w))));
    v128.store(hidden, activate(f64x2.add(b, v128.load(w, 16))), 16);
    v128.store(hidden, activate(f64x2.add(c, v128.load(w, 32))), 32);
    v128.store(hidden, activate(f64x2.add(d, v128.load(w, 48))), 48);
    w += LAYER;
    for (let output: usize = 0; output < outputs; output++, w += LAYER + 8, values += 8) {
      let sum: f64 = 0;
      for (let at: usize = 0; at < LAYER; at += 8) sum += load<f64>(w + at) * load<f64>(hidden + at);
      store<f64>(values, sum + load<f64>(w + LAYER));
    }
  }
}

/** Adds one row to the gradient of the outputs' weights, and replaces each hidden unit by the slope in its sum. */
function backThroughOutputs(
  outputs: usize,
  weights: usize,
  gradient: usize,
  hidden: usize,
  slopes: usize,
): void {
  for (let output: usize = 0; output < outputs; output++) {
    const bias = gradient + output * (LAYER + 8) + LAYER;
    store<f64>(bias, load<f64>(bias) + load<f64>(slopes + 8 * output));
  }
  for (let pair: usize = 0; pair < LAYER; pair += 16) {
    const units = v128.load(hidden + pair);
    let sum = f64x2.splat(0);
    for (let output: usize = 0, at = pair; output < outputs; output++, at += LAYER + 8) {
      const slope = v128.load64_splat(slopes + 8 * output);
      v128.store(gradient + at, plusProduct(v128.load(gradient + at), hidden + pair, slope));
      sum = plusProduct(sum, weights + at, slope);
    }
    const rest = f64x2.sub(f64x2.splat(1), f64x2.mul(units, units));
    v128.store(hidden + pair, f64x2.mul(sum, f64x2.mul(rest, f64x2.sqrt(rest))));
  }
}

/** Writes the rows' summed gradient over zeros, given the hidden units that `forward` wrote and the slopes of the rows' losses. */
export function backward(
  rows: usize,
  inputs: usize,
  outputs: usize,
  weights: usize,
  x: usize,
  hidden: usize,
  slopes: usize,
  gradient: usize,
): void {
  const first = (inputs + 1) * LAYER;
  for (let row: usize = 0; row < rows; row++)
    backThroughOutputs(
      outputs,
      weights + first,
      gradient + first,
      hidden + row * LAYER,
      slopes + 8 * row * outputs,
    );

  // The input after the last is the 1 that a bias is multiplied by.
  for (let j: usize = 0; j <= inputs; j++, gradient += LAYER) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let row: usize = 0, at = hidden; row < rows; row++, at += LAYER) {
      const input = j < inputs ? v128.load64_splat(x + 8 * (row * inputs + j)) : f64x2.splat(1);
      a = plusProduct(a, at, input);
      b = plusProduct(b, at + 16, input);
      c = plusProduct(c, at + 32, input);
      d = plusProduct(d, at + 48, input);
    }
    v128.store(gradient, a);
    v128.store(gradient, b, 16);
    v128.store(gradient, c, 32);
    v128.store(gradient, d, 48);
  }
}
