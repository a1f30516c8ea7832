// The inner loops of the regressions and the networks. JavaScript reads and writes their arrays in place.
export { logisticRows } from "./logistic";
export { backward, forward } from "./perceptron";
export { addProducts } from "./products";

/** Frees what was there, and returns the address of so many bytes. */
export function reserve(bytes: usize): usize {
  heap.reset();
  return heap.alloc(bytes);
}
