/** Side views on a sheet of 240 x 84, whose water lies from y = 22 to the bed at 78. */
interface Drawing {
  solid: string;
  net?: string;
  lines: string;
  bed?: string;
}

const bar = (x: number, y: number, width: number, height = 4) => `M${x} ${y}h${width}v${height}h${-width}z`;
const bag = (x: number, y: number, width: number) =>
  `M${x} ${y}v${width * 0.36}l${width / 2} ${width * 0.2}l${width / 2} ${-width * 0.2}V${y}z`;
const repeat = (count: number, part: (k: number) => string) =>
  Array.from({ length: count }, (_, k) => part(k)).join("");
const legs = (left: number, right: number, y: number) =>
  `M4 78Q${left * 0.7} 76 ${left} ${y}M236 78Q${240 - (240 - right) * 0.7} 76 ${right} ${y}`;

const CAGE: Drawing = {
  solid: bar(88, 20, 64) + bar(60, 16, 5, 9) + bar(175, 16, 5, 9),
  net: bag(90, 24, 60),
  lines: `${legs(62, 178, 34)}M62 25v9L88 23M178 25v9L152 23`,
};
const ROW: Drawing = {
  solid: repeat(5, (k) => bar(42 + 32 * k, 20, 28, 3)),
  net: repeat(5, (k) => bag(43 + 32 * k, 23, 26)),
  lines: `${legs(38, 202, 29)}M38 29H202`,
};

const DRAWINGS: Record<string, Drawing> = {
  "ten-cages": ROW,
  "sloping-site": { ...ROW, lines: "M6 53Q26 52 38 29H202Q214 74 236 80", bed: "M0 52Q110 58 240 82V84H0z" },
  "submerged-cage": {
    solid: bar(92, 38, 56) + bar(94, 18, 5, 7) + bar(141, 18, 5, 7),
    net: bag(94, 42, 52),
    lines: `${legs(66, 174, 42)}M66 42l26-2M174 42l-26-2M96 25v13M144 25v13`,
  },
  "steel-cages": {
    solid: repeat(10, (k) => bar(45 + 15 * k, 18, 14, 5)),
    net: repeat(5, (k) => bar(47 + 30 * k, 23, 25, 24)),
    lines: legs(45, 194, 23),
  },
  "barge-at-steel-cages": {
    solid: bar(50, 14, 44, 14) + bar(56, 6, 18, 8) + repeat(6, (k) => bar(102 + 15 * k, 18, 14, 5)),
    net: repeat(2, (k) => bar(105 + 44 * k, 23, 39, 30)),
    lines: `${legs(50, 191, 25)}M94 20h8`,
  },
  "mussel-longline": {
    solid: repeat(5, (k) => bar(58 + 30 * k, 18, 5, 6)),
    lines: `${legs(52, 188, 34)}M52 34H188${repeat(5, (k) => `M${60 + 30 * k} 24v10`)}${repeat(21, (k) => `M${60 + 6 * k} 34v24`)}`,
  },
  "shellfish-rafts": {
    solid: repeat(3, (k) => bar(56 + 45 * k, 20, 38, 3)),
    net: repeat(12, (k) => bar(59 + 45 * Math.floor(k / 4) + 9 * (k % 4), 30, 5, 18)),
    lines: `${legs(50, 190, 30)}${repeat(12, (k) => `M${61.5 + 45 * Math.floor(k / 4) + 9 * (k % 4)} 23v7`)}`,
  },
  "semi-submersible": {
    solid: bar(70, 8, 100) + bar(70, 50, 100, 6) + repeat(3, (k) => bar(70 + 46.5 * k, 12, 7, 38)),
    net: bar(77, 16, 86, 34),
    lines: legs(70, 170, 54),
  },
  "vessel-farm": {
    solid: "M52 12H206V26H64z" + bar(186, 4, 16, 8),
    net: repeat(3, (k) => bar(74 + 43 * k, 26, 39, 28)),
    lines: "M4 78Q48 76 64 26M110 78Q70 76 64 26",
  },
  globe: {
    solid: bar(118, 10, 4, 58),
    net: "M92 39a28 28 0 1 0 56 0a28 28 0 1 0-56 0M106 39a14 28 0 1 0 28 0a14 28 0 1 0-28 0M92 39h56",
    lines: "M10 39H92",
  },
  "feed-barge": { solid: bar(84, 14, 72, 15) + bar(90, 4, 22, 10) + bar(120, 8, 30, 6), lines: legs(84, 156, 28) },
  "well-boat": {
    solid: "M58 12H96V28Q77 38 58 28z" + bar(66, 3, 22, 9) + bar(98, 20, 64),
    net: bag(100, 24, 60),
    lines: `M236 78Q200 76 186 34L162 23M4 78Q40 76 50 42L98 24`,
  },
  "eight-legs": { solid: bar(100, 18, 40, 8), lines: `${legs(100, 140, 26)}M56 78Q100 76 110 26M184 78Q140 76 130 26` },
  parts: { solid: bar(54, 14, 10, 14) + bar(170, 8, 50, 3), net: bar(104, 32, 40, 32), lines: "M59 28V78" },
};

/** A pictogram of a template, not a drawing of it. */
export function Sketch({ template }: { template: string }) {
  const { solid, net, lines, bed = bar(0, 78, 240, 6) } = DRAWINGS[template] ?? CAGE;
  return (
    <svg viewBox="0 0 240 84" aria-hidden style={{ display: "block", background: "#0d1d27" }}>
      <path d={bar(0, 22, 240, 62)} fill="#0e3a4d" />
      <path d={bed} fill="#3b4a4c" />
      <path d={lines} fill="none" stroke="#9cc3d1" />
      <path d={net} fill="#66d9e833" stroke="#66d9e8" strokeWidth={0.8} />
      <path d={solid} fill="#e3edf2" />
    </svg>
  );
}
