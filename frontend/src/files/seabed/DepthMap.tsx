import { Checkbox, Group, Text } from "@mantine/core";
import { useElementSize } from "@mantine/hooks";
import { useMemo, useState, type PointerEvent } from "react";
import { roundSteps } from "../../units/roundNumbers";
import { bedDepth } from "../../viewer/bedDepth";
import { Chart, CHART_MARGIN, Key } from "../Chart";
import type { Schemas } from "../queries";
import { colourAt, rgbAt } from "../ramp";

type Survey = Omit<Schemas["DepthMap"], "soundings"> & { soundings: number[][] };

const PIXELS = 720;
const TALLEST = 520;
const LAND = [176, 164, 132];

function extent(values: number[]) {
  return { low: values.reduce((a, b) => Math.min(a, b)), high: values.reduce((a, b) => Math.max(a, b)) };
}

/** Bands of depth between round values, as an image. */
function paint(map: Survey) {
  const [x, y, depths] = [extent(map.x), extent(map.y), extent(map.depths.flat())];
  const levels = roundSteps(Math.max(depths.low, 0), depths.high, 10);
  const shares = levels.slice(1).map((_, k) => k / Math.max(levels.length - 2, 1));
  const colours = shares.map(rgbAt);
  const paper = Object.assign(document.createElement("canvas"), { width: PIXELS, height: PIXELS });
  const image = new ImageData(PIXELS, PIXELS);
  for (let row = 0; row < PIXELS; row++) {
    const north = y.high - ((row + 0.5) / PIXELS) * (y.high - y.low);
    for (let column = 0; column < PIXELS; column++) {
      const depth = bedDepth({ depth: 0, seabed: map }, x.low + ((column + 0.5) / PIXELS) * (x.high - x.low), north);
      const band = Math.min(levels.filter((level) => level <= depth).length, colours.length) - 1;
      const place = 4 * (row * PIXELS + column);
      image.data.set(depth < 0 ? LAND : (colours[Math.max(band, 0)] ?? LAND), place);
      image.data[place + 3] = 255;
    }
  }
  paper.getContext("2d")?.putImageData(image, 0, 0);
  const key = shares.map((share, k): [string, string] => [colourAt(share), levels.slice(k, k + 2).join("–")]);
  if (depths.low < 0) key.unshift([`rgb(${LAND.join(" ")})`, "land"]);
  return { x, y, depths, key, address: paper.toDataURL() };
}

export function DepthMap({ map }: { map: Survey }) {
  const { x, y, depths, key, address } = useMemo(() => paint(map), [map]);
  const { ref, width: room } = useElementSize();
  const [marked, setMarked] = useState(false);
  const [pointed, setPointed] = useState("");
  const scale = Math.min(Math.max(room - CHART_MARGIN, 100) / (x.high - x.low), TALLEST / (y.high - y.low));
  const [width, height] = [scale * (x.high - x.low), scale * (y.high - y.low)];
  const origin = map.origin && `, from ${map.origin.latitude}° north, ${map.origin.longitude}° east`;
  const facts = `${map.count.toLocaleString()} soundings, ${depths.low.toFixed(1)} to ${depths.high.toFixed(1)} m deep`;
  const point = ({ currentTarget, clientX, clientY }: PointerEvent) => {
    const { left, top } = currentTarget.getBoundingClientRect();
    const [east, north] = [x.low + (clientX - left) / scale, y.high - (clientY - top) / scale];
    setPointed(
      `${bedDepth({ depth: 0, seabed: map }, east, north).toFixed(1)} m deep at ${east.toFixed(0)} m east, ${north.toFixed(0)} m north`,
    );
  };
  return (
    <div ref={ref}>
      <Group justify="space-between" mb="xs" gap="xs">
        <Text size="sm">{pointed || facts + (origin ?? "")}</Text>
        <Checkbox
          size="xs"
          label="Show the soundings"
          checked={marked}
          onChange={(event) => setMarked(event.currentTarget.checked)}
        />
      </Group>
      <Chart
        label={`Depth map of ${facts}`}
        x={{ title: "East, m", ...x }}
        y={{ title: "North, m", ...y }}
        width={width}
        height={height}
      >
        {(across, down) => (
          <>
            <image
              href={address}
              width={width}
              height={height}
              preserveAspectRatio="none"
              onPointerMove={point}
              onPointerLeave={() => setPointed("")}
            />
            {marked && (
              <path
                d={map.soundings.map(([east = 0, north = 0]) => `M${across(east)} ${down(north)}h0`).join("")}
                stroke="#060f15"
                strokeWidth={2.5}
                strokeLinecap="round"
                pointerEvents="none"
              />
            )}
          </>
        )}
      </Chart>
      <Key title="Depth, m" items={key} />
    </div>
  );
}
