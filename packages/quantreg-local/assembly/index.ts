// What the module exports. It holds one data set at a time, and JavaScript reads and writes its arrays in place.
import { Doubles, doubles } from "./arrays";
import { Request, Solver } from "./solver";
import { Sorter } from "./sort";
import { widened } from "./window";

let x: Sorter | null = null;
/** First y, and then each set of weights. */
let column: Doubles | null = null;
let solver: Solver | null = null;
let request: Request | null = null;

/** Frees the last data set, and makes room for a new one. */
export function reset(rows: i32): void {
  heap.reset();
  x = new Sorter(rows);
  column = doubles(rows);
  request = new Request(0);
}

export function prepare(linear: f64, square: f64, isSquared: boolean, hasSlope: boolean): void {
  solver = new Solver(x as Sorter, column as Doubles, linear, square, isSquared, hasSlope);
}

export function reweigh(): void {
  (solver as Solver).reweigh(column as Doubles);
}

/** Makes room for a request at `count` points. */
export function reserve(count: i32): void {
  if (count > (request as Request).values.length) request = new Request(2 * count);
}

export function solve(count: i32, level: f64, bandwidth: f64, neighbours: i32): boolean {
  return (solver as Solver).solve(request as Request, count, level, bandwidth, neighbours);
}

export function solveLines(count: i32): void {
  (solver as Solver).solveLines(request as Request, count);
}

export function bandwidthAt(centre: f64, bandwidth: f64, neighbours: i32): f64 {
  return widened((solver as Solver).points.x, centre, bandwidth, neighbours);
}

/** Where an array starts in memory: 0 is x, 1 the column, 2 at, 3 omit, 4 values, 5 slopes and 6 bandwidths. */
export function address(array: i32): usize {
  const own = request as Request;
  if (array === 3) return changetype<usize>(own.omit);
  if (array < 3)
    return changetype<usize>(
      array === 0 ? (x as Sorter).keys : array === 1 ? (column as Doubles) : own.at.keys,
    );
  return changetype<usize>(array === 4 ? own.values : array === 5 ? own.slopes : own.bandwidths);
}
