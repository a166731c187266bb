import { ActionIcon } from "@mantine/core";
import { useElementSize } from "@mantine/hooks";
import { IconMaximize, IconMinus, IconPlus, type Icon } from "@tabler/icons-react";
import { useMemo } from "react";
import { AnchorDrag, type Dragging } from "../anchors/AnchorDrag";
import type { Scene } from "../api/types";
import { roundAtMost } from "../units/roundNumbers";
import { keysOf, sharesOf } from "../viewer/colouring";
import { Compass } from "../viewer/Compass";
import { Legend } from "../viewer/Legend";
import { UNCOLOURED, type Motion, type Scales } from "../viewer/pose";
import viewer from "../viewer/Viewer.module.css";
import { contourLabels, contoursOf } from "./contours";
import { outlinesOf } from "./outlines";
import classes from "./Plan.module.css";
import { usePanZoom } from "./usePanZoom";

interface Props extends Dragging {
  scene: Scene;
  motion?: Motion;
  scales?: Scales;
  caption: string;
  selectedParts: readonly string[];
  onSelectPart: (name: string | null) => void;
}

const MOST_BAR_PIXELS = 130;
const partOf = (element: Element) => element.closest<SVGElement>("[data-part]")?.dataset.part ?? null;

/** The farm from above, north up and true to scale, over the seabed's contours. */
export function PlanView({
  scene,
  motion,
  scales = UNCOLOURED,
  caption,
  selectedParts,
  onSelectPart,
  ...dragging
}: Props) {
  const { ref, width, height } = useElementSize();
  const view = usePanZoom(scene, width, height, (element) => onSelectPart(partOf(element)));
  const { east, north, scale } = view.frame;
  const pose = motion?.pose;
  const positions = useMemo(() => pose?.position ?? Float32Array.from(scene.positions.flat()), [scene, pose]);
  const contours = useMemo(() => (scene.seabed ? contoursOf(scene.seabed) : []), [scene]);
  const bed = useMemo(
    () => contours.flatMap(({ strokes }) => strokes.map(([a, b]) => `M${a.join()}L${b.join()}`)).join(""),
    [contours],
  );
  const parts = useMemo(
    () =>
      outlinesOf(scene, positions, pose ? sharesOf(pose, scales).segments : undefined).map(
        ({ name, kind, path, colour }, k) => (
          <g
            key={k}
            data-part={name}
            data-selected={selectedParts.includes(name) || undefined}
            className={classes.part}
          >
            <title>{name}</title>
            <path d={path} className={classes.halo} data-kind={kind} />
            <path d={path} className={classes[kind]} style={{ stroke: colour }} />
          </g>
        ),
      ),
    [scene, positions, pose, scales, selectedParts],
  );
  const keys = keysOf(scene, { ...scales, stress: 0 });
  const pixelAt = (node: number) => view.pixelOf([positions[3 * node], positions[3 * node + 1]]);

  const bar = roundAtMost(MOST_BAR_PIXELS / scale);
  const tool = (label: string, Symbol: Icon, onClick: () => void) => (
    <ActionIcon variant="subtle" c="white" size={26} aria-label={label} title={label} onClick={onClick}>
      <Symbol size={15} />
    </ActionIcon>
  );

  const sight = {
    partAt: (_: unknown, element: Element) => partOf(element),
    bedAt: view.placeOf,
    pixelOf: view.pixelOf,
  };
  return (
    <AnchorDrag {...dragging} scene={scene} sight={sight} onPick={onSelectPart}>
      <section ref={ref} className={viewer.viewer} aria-label="Plan view">
        <svg
          className={classes.plan}
          role="img"
          aria-label="The farm from above. The arrow keys move it."
          tabIndex={0}
          {...view.handlers}
        >
          <g
            transform={`translate(${width / 2} ${height / 2}) scale(${scale} ${-scale}) translate(${-east} ${-north})`}
          >
            <path d={bed} className={classes.contour} />
            {parts}
          </g>
          {contourLabels(contours, view.pixelOf, width, height).map(({ depth, ...pixel }) => (
            <text key={depth} className={classes.depth} {...pixel}>
              {depth} m
            </text>
          ))}
          {scene.nets
            .filter(({ name }) => /\.[A-Z]\d+$/.test(name))
            .map(({ name, panels }) => {
              const pixels = panels.map(([node]) => pixelAt(node));
              const mean = (axis: "x" | "y") => pixels.reduce((sum, pixel) => sum + pixel[axis], 0) / pixels.length;
              return (
                <text key={name} x={mean("x")} y={mean("y")}>
                  {name.split(".").at(-1)}
                </text>
              );
            })}
          {scene.points.map(({ name, kind, node }) => {
            const { x, y } = pixelAt(node);
            const isAnchor = kind === "anchor" || kind === "fixed";
            return (
              <g
                key={name}
                className={classes.part}
                transform={`translate(${x} ${y})`}
                data-part={name}
                data-selected={selectedParts.includes(name) || undefined}
                data-movable={dragging.anchors.includes(name) || undefined}
              >
                <title>{name}</title>
                <circle r={isAnchor ? 12 : 6} className={classes.spot} />
                {isAnchor ? (
                  <path d="M0 -7l7 12h-14z" className={classes.anchor} />
                ) : (
                  <circle r={3} className={classes.buoy} />
                )}
              </g>
            );
          })}
          {scene.points
            .filter(({ kind }) => kind === "anchor")
            .map(({ name, node }) => (
              <text key={name} {...pixelAt(node)} dy={positions[3 * node + 1] > north ? -18 : 18}>
                {name.split(".").at(-1)}
              </text>
            ))}
        </svg>
        <div className={viewer.top}>
          <div className={viewer.buttons}>
            {tool("Zoom in", IconPlus, view.zoomIn)}
            {tool("Zoom out", IconMinus, view.zoomOut)}
            {tool("Show the whole farm", IconMaximize, view.fit)}
          </div>
          <div className={classes.bar} style={{ width: bar * scale }}>
            {bar} m · N ↑
          </div>
        </div>
        <div className={viewer.corner}>
          <div className={viewer.caption}>{caption}</div>
          {keys.map((key) => (
            <div key={key.title} className={viewer.legend}>
              <Legend {...key} />
            </div>
          ))}
        </div>
        {motion && <Compass ref={null} timeline={motion.timeline} contours={null} />}
      </section>
    </AnchorDrag>
  );
}
