import type { Schemas } from "../shared/types";

/** As typed. An empty height or wind is none. */
export interface Sea {
  hs: string;
  tp: string;
  wind: string;
}

export interface Hour extends Sea {
  time: string;
  current: string;
  currentFrom: string;
  wavesFrom: string;
  windFrom: string;
}

export const CALM: Sea = { hs: "", tp: "", wind: "" };
export const BLANK_HOUR: Hour = { ...CALM, time: "", current: "", currentFrom: "", wavesFrom: "", windFrom: "" };

/** s. A boat and its cage surge together with a period of minutes, which must die away before loads are counted. */
const SETTLE = 300;

export function seaName({ hs, tp, wind }: Sea): string {
  const parts = [
    Number(hs) > 0 && `Hs ${Number(hs)} m, Tp ${Number(tp)} s`,
    Number(wind) > 0 && `wind ${Number(wind)} m/s`,
  ];
  return parts.filter(Boolean).join(", ") || "calm water";
}

function waves({ hs, tp }: Sea, minutes: number, direction = {}) {
  if (!(Number(hs) > 0)) return {};
  return {
    waves: { kind: "jonswap", hs: Number(hs), tp: Number(tp), ...direction },
    settle: SETTLE,
    duration: 60 * minutes,
  };
}

function flow(key: "current" | "wind", speed: string, direction = {}) {
  return Number(speed) > 0 ? { [key]: { speed: Number(speed), ...direction } } : {};
}

/** The keys of a case, with no directions. */
export function seaKeys(sea: Sea, minutes: number): Record<string, unknown> {
  return { ...waves(sea, minutes), ...flow("wind", sea.wind) };
}

export function caseOf(hour: Hour, minutes: number): Record<string, unknown> {
  const from = (bearing: string) => ({ direction: { from: Number(bearing) } });
  return {
    name: hour.time.trim(),
    ...flow("current", hour.current, from(hour.currentFrom)),
    ...waves(hour, minutes, from(hour.wavesFrom)),
    ...flow("wind", hour.wind, from(hour.windFrom)),
  };
}

export function hourOf(entry: Schemas["ForecastEntry"]): Hour {
  const typed = (value?: number | null) => String(value ?? "");
  return {
    time: entry.time.slice(0, 16).replace("T", " "),
    current: typed(entry.current_speed),
    currentFrom: typed(entry.current_from),
    hs: typed(entry.hs),
    tp: typed(entry.tp),
    wavesFrom: typed(entry.waves_from),
    wind: typed(entry.wind_speed),
    windFrom: typed(entry.wind_from),
  };
}

/** Every `step` up to `fastest`, which is always among them. */
export function currentsUpTo(fastest: number, step: number): number[] {
  const count = Math.min(Math.ceil(fastest / step - 1e-9), 1000);
  return Array.from({ length: count || 0 }, (_, k) => Math.min(Number(((k + 1) * step).toFixed(6)), fastest));
}
