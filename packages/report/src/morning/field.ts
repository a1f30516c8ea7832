import { sortedQuantile } from "@tailcast/core";
import { groupedBy } from "@tailcast/core/internal";
import { Delaunay } from "d3-delaunay";
import { type Html, html } from "../page/html";
import { MAP } from "./base-map";

/** A field is drawn in squares of this many pixels, so the drawing does not grow with the grid. */
const SQUARE = 2;
const [COLUMNS, ROWS] = [MAP.width / SQUARE, MAP.height / SQUARE];
/** A point colours the squares up to this share of a cell's diagonal away, which just fills its cell. */
const REACH = 0.55;
/** In pixels, the reach of a point that has no neighbour. */
const LONE_REACH = 6;
/** Stands for the shade of a point with no forecast. */
export const UNKNOWN_SHADE = -2;
const EMPTY = -1;

/** The fill of such a point, for the page's `defs`. */
export const HATCHING = html`<pattern id="hatching" width="3" height="3" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="3" height="3" fill="#fff"/><rect width="1" height="3" fill="#999"/></pattern>`;

type Pixel = readonly [x: number, y: number];

function reachOf(points: readonly Pixel[], triangles: Delaunay<Pixel>): number {
  const longest = Float64Array.from(points, ([x, y], i) =>
    Math.max(
      0,
      ...Array.from(triangles.neighbors(i), (j) =>
        j < 0 ? 0 : Math.hypot(points[j][0] - x, points[j][1] - y),
      ),
    ),
  );
  return REACH * sortedQuantile(longest.sort(), 0.5) || LONE_REACH;
}

/** For each square, the nearest point within reach, or −1. */
function ownersOf(points: readonly Pixel[]): Int32Array {
  const triangles = Delaunay.from(
    points,
    ([x]) => x,
    ([, y]) => y,
  );
  const reach = reachOf(points, triangles);
  let nearest = 0;
  return new Int32Array(COLUMNS * ROWS).map((_, square) => {
    const [x, y] = [(square % COLUMNS) + 0.5, Math.floor(square / COLUMNS) + 0.5].map((own) => own * SQUARE);
    nearest = triangles.find(x, y, nearest);
    return Math.hypot(points[nearest][0] - x, points[nearest][1] - y) <= reach ? nearest : EMPTY;
  });
}

/** A path for each shade, of its runs of squares along the rows. */
function pathsOf(squares: Int32Array): Html[] {
  const runs: { shade: number; start: number; length: number }[] = [];
  for (const [square, shade] of squares.entries()) {
    if (square % COLUMNS > 0 && shade === squares[square - 1]) runs[runs.length - 1].length++;
    else runs.push({ shade, start: square, length: 1 });
  }
  return Array.from(
    groupedBy(
      runs.filter(({ shade }) => shade !== EMPTY),
      ({ shade }) => shade,
    ),
    ([shade, own]) => {
      const boxes = own.map(
        ({ start, length }) => `M${start % COLUMNS} ${Math.floor(start / COLUMNS)}h${length}v1h-${length}z`,
      );
      return html`<path class="${shade === UNKNOWN_SHADE ? "unforecast" : `s${shade}`}" d="${boxes.join("")}"/>`;
    },
  );
}

/** Draws a shade for each of some grid points as a field. Where several share a square, the highest shows, so that no risk is hidden. */
export function fieldDrawer(points: readonly Pixel[]): (shades: readonly number[]) => Html {
  const owners = ownersOf(points);
  return (shades) => {
    const squares = owners.map((point) => shades[point] ?? EMPTY);
    const held = new Int32Array(squares.length).fill(EMPTY);
    for (const [i, [x, y]] of points.entries()) {
      const square = Math.floor(y / SQUARE) * COLUMNS + Math.floor(x / SQUARE);
      held[square] = Math.max(held[square], shades[i]);
    }
    const shown = squares.map((shade, square) => (held[square] === EMPTY ? shade : held[square]));
    return html`<g class="field" transform="scale(${SQUARE})">${pathsOf(shown)}</g>`;
  };
}
