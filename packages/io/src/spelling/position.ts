/** The name of a point that has no id, such as "52.1N 5.2E". */
export function positionName(latitude: number, longitude: number): string {
  return `${Math.abs(latitude)}${latitude < 0 ? "S" : "N"} ${Math.abs(longitude)}${longitude < 0 ? "W" : "E"}`;
}
