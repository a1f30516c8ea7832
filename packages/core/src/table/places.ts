/** A place on the earth, in degrees north and east. */
export interface Place {
  readonly latitude: number;
  readonly longitude: number;
}

/** A point to take from a grid. */
export interface Station extends Place {
  readonly id: string;
}

/** How a station gets its value from a grid. */
export type Interpolation = "nearest" | "bilinear";

/** A station's share in an area. */
export interface AreaPart {
  readonly station: string;
  readonly area: string;
  /** Defaults to 1. The weights of an area need not add up to 1. */
  readonly weight?: number;
}
