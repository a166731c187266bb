import { IconChartRadar, IconLink, IconMountain, IconScale, IconShip, IconWaveSine } from "@tabler/icons-react";
import type { Upload } from "./queries";

type Kind = Upload["kind"];

export const KINDS = {
  site_record: {
    name: "Site record",
    icon: IconChartRadar,
    forms: "Current, waves or wind: CSV, xlsx, NDBC text or NetCDF",
  },
  bathymetry: { name: "Bathymetry", icon: IconMountain, forms: "XYZ soundings, or an ESRI ASCII grid" },
  catalogue: { name: "Catalogue of parts", icon: IconLink, forms: "CSV or xlsx, with a row for each part" },
  rules: { name: "Rule set", icon: IconScale, forms: "YAML" },
  hull: { name: "Hull", icon: IconShip, forms: "STL, OBJ, PLY or OFF, in metres" },
  hydrodynamics: {
    name: "Wave loads",
    icon: IconWaveSine,
    forms: "Capytaine's NetCDF, or all of WAMIT's files together",
  },
} satisfies Record<Kind, unknown>;

const ENDINGS: [RegExp, Kind][] = [
  [/\.(xyz|asc)$/i, "bathymetry"],
  [/\.ya?ml$/i, "rules"],
  [/\.(stl|obj|ply|off)$/i, "hull"],
  [/\.(1|3|8|hst|12[ds])$/i, "hydrodynamics"],
];

/** Where the name's ending says. */
export function kindOf(name: string): Kind | undefined {
  return ENDINGS.find(([ending]) => ending.test(name))?.[1];
}

export function sizeOf(bytes: number): string {
  if (bytes < 1024) return `${bytes} bytes`;
  return bytes < 2 ** 20 ? `${Math.round(bytes / 1024)} KiB` : `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}
