type Rgb = [number, number, number];

/** From pale to dark, as charts show ever deeper water. Its lightness falls all the way, so it reads in grey too. */
const STOPS: Rgb[] = [
  [232, 246, 214],
  [140, 214, 186],
  [58, 170, 190],
  [38, 108, 176],
  [44, 52, 128],
];

/** For a share from 0 to 1. */
export function rgbAt(share: number): Rgb {
  const place = Math.min(Math.max(share, 0), 1) * (STOPS.length - 1);
  const below = Math.min(Math.floor(place), STOPS.length - 2);
  const [low, high] = STOPS.slice(below) as [Rgb, Rgb];
  const mixed = (k: 0 | 1 | 2) => Math.round(low[k] + (high[k] - low[k]) * (place - below));
  return [mixed(0), mixed(1), mixed(2)];
}

export function colourAt(share: number): string {
  return `rgb(${rgbAt(share).join(" ")})`;
}
