import { useWindowEvent } from "@mantine/hooks";
import { useState, type PointerEvent, type ReactNode } from "react";
import type { Scene } from "../api/types";
import { METRE, withUnit } from "../units/format";
import { bedDepth } from "../viewer/bedDepth";
import type { Pixel } from "../viewer/picking";
import viewer from "../viewer/Viewer.module.css";
import classes from "./AnchorDrag.module.css";
import { linesFrom } from "./moves";
import type { Sight } from "./sight";

/** A press that moves less than this picks the anchor, and leaves it where it is. */
const CLICK_PIXELS = 4;

export interface Dragging {
  /** Those that may be moved, by their names in the scene. */
  anchors: readonly string[];
  onDrop: (name: string, place: [number, number], refit: boolean) => void;
}

interface Props extends Dragging {
  scene: Scene;
  sight: Sight;
  onPick: (name: string) => void;
  hidden?: boolean;
  /** The view, which gets every press that is not on an anchor. */
  children: ReactNode;
}

interface Drag {
  name: string;
  start: Pixel;
  to?: { place: [number, number]; pixel: Pixel; ends: Pixel[] };
}

function pointerOf(event: PointerEvent) {
  const box = event.currentTarget.getBoundingClientRect();
  return { box, pixel: { x: event.clientX - box.left, y: event.clientY - box.top } };
}

/** Lets an anchor be dragged over the seabed. Shift keeps its line's length, and Escape leaves it where it was. */
export function AnchorDrag({ anchors, onDrop, scene, sight, onPick, hidden, children }: Props) {
  const [drag, setDrag] = useState<Drag | null>(null);
  useWindowEvent("keydown", ({ key }) => key === "Escape" && setDrag(null));

  const press = (event: PointerEvent) => {
    const { pixel } = pointerOf(event);
    const name = event.button === 0 && event.isPrimary ? sight.partAt(pixel, event.target as Element) : null;
    if (name === null || !anchors.includes(name)) return;
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ name, start: pixel });
  };
  const move = (event: PointerEvent) => {
    if (!drag) return;
    const { box, pixel } = pointerOf(event);
    const place = sight.bedAt(pixel, box);
    if (!place || (!drag.to && Math.hypot(pixel.x - drag.start.x, pixel.y - drag.start.y) < CLICK_PIXELS)) return;
    const ends = linesFrom(scene, drag.name).map(({ nodes }) =>
      sight.pixelOf(scene.positions[nodes[nodes.length - 1]], box),
    );
    setDrag({ ...drag, to: { place, pixel, ends } });
  };
  const release = (event: PointerEvent) => {
    if (drag?.to) onDrop(drag.name, drag.to.place, !event.shiftKey);
    else if (drag) onPick(drag.name);
    setDrag(null);
  };

  const to = drag?.to;
  return (
    <div
      className={classes.field}
      hidden={hidden}
      data-dragging={to && true}
      onPointerDownCapture={press}
      onPointerMove={move}
      onPointerUp={release}
      onPointerCancel={() => setDrag(null)}
    >
      {children}
      {to && (
        <>
          <svg className={classes.ghost} aria-hidden>
            <path
              d={to.ends.map(({ x, y }) => `M${x} ${y}L${to.pixel.x} ${to.pixel.y}`).join("")}
              strokeDasharray="6 5"
            />
            <circle cx={to.pixel.x} cy={to.pixel.y} r={7} />
          </svg>
          <div className={`${viewer.label} ${classes.readout}`} role="status">
            {drag.name}: x {withUnit(to.place[0], METRE)}, y {withUnit(to.place[1], METRE)}, depth{" "}
            {withUnit(bedDepth(scene, ...to.place), METRE)}
          </div>
        </>
      )}
    </div>
  );
}
