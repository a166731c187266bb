import { counted } from "../../units/format";

const NAMES: Record<string, string> = {
  current_speed: "Current speed",
  current_direction: "Current direction",
  current_east: "Current, eastward",
  current_north: "Current, northward",
  hs: "Significant wave height",
  hmax: "Highest wave",
  tp: "Peak period",
  tz: "Zero-crossing period",
  tm: "Mean period",
  wave_direction: "Wave direction",
  wind_speed: "Wind speed",
  wind_gust: "Gust",
  wind_direction: "Wind direction",
  wind_east: "Wind, eastward",
  wind_north: "Wind, northward",
};

/** In words. One of several levels comes as `current_speed_15m`. */
export function nameOf(quantity: string): string {
  const [, plain = quantity, level] = /^(.*)_([\d.]+)m$/.exec(quantity) ?? [];
  return (NAMES[plain] ?? plain) + (level ? ` at ${level} m` : "");
}

/** Of what has roses and extremes. */
export function unitOf(quantity: string): string {
  return quantity === "hs" ? "m" : "m/s";
}

export function yearsOf({ years }: { years: number }): string {
  return counted(years, "year");
}

export function compass(bearing: number): string {
  const point = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"][bearing / 45];
  return `${String(Math.round(bearing)).padStart(3, "0")}°${point ? ` ${point}` : ""}`;
}
