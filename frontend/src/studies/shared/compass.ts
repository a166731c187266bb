const POINTS = ["north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west"];

/** As "west (270°)". */
export function compass(bearing: number): string {
  const degrees = ((bearing % 360) + 360) % 360;
  return `${POINTS[Math.round(degrees / 45) % 8]} (${Number(degrees.toFixed(1))}°)`;
}

/** In a drawing whose y runs down, with north at the top. */
export function towards(bearing: number, radius: number): [x: number, y: number] {
  const angle = (bearing * Math.PI) / 180;
  return [radius * Math.sin(angle), -radius * Math.cos(angle)];
}

/** In degrees: the same for all, so that no two overlap and a direction that was not checked stays empty. */
export function sectorWidth(bearings: number[]): number {
  const sorted = [...new Set(bearings)].sort((a, b) => a - b);
  return Math.min(45, ...sorted.map((bearing, k) => (sorted.at(k + 1) ?? sorted[0] + 360) - bearing));
}

/** An SVG path from the origin. */
export function wedge(bearing: number, width: number, radius: number): string {
  const [start, end] = [-0.5, 0.5].map((side) => towards(bearing + side * width, radius).map((v) => v.toFixed(2)));
  return `M0 0L${start.join(" ")}A${radius} ${radius} 0 0 1 ${end.join(" ")}Z`;
}
