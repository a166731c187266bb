import { Alert, Center } from "@mantine/core";
import { Canvas } from "@react-three/fiber";
import { useMemo, useRef, useState, useSyncExternalStore, type MouseEvent, type ReactNode } from "react";
import type { Scene } from "../api/types";
import { contourInterval } from "./bedDepth";
import { VIEWS } from "./camera/views";
import { Choices } from "./Choices";
import { keysOf } from "./colouring";
import { Compass } from "./Compass";
import { Legend } from "./Legend";
import type { Pixel } from "./picking";
import { UNCOLOURED, type Motion, type Scales } from "./pose";
import { Stage } from "./Stage";
import { StageDriver } from "./StageDriver";
import classes from "./Viewer.module.css";
import { HAS_WEBGL } from "./webGl";

/** A pointer that moves further than this while pressed is orbiting, not clicking. */
const CLICK_PIXELS = 4;

interface Props {
  scene: Scene;
  motion?: Motion | null;
  scales?: Scales;
  /** Above the legend. */
  caption?: string;
  /** By their names in the scene. */
  selectedParts?: readonly string[];
  onSelectPart?: (name: string | null) => void;
  /** For a page that saves the picture, or shares its camera. It must not change. */
  stage?: Stage;
  label?: string;
  /** At the top right. */
  children?: ReactNode;
}

function pixelOf(event: MouseEvent): Pixel {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

/** The 3D view of a scene, with its camera presets, legend and compass. */
export function Viewer(props: Props) {
  const { scene, motion = null, scales = UNCOLOURED, caption, selectedParts = [], onSelectPart } = props;
  const [stage] = useState(() => props.stage ?? new Stage());
  const view = useSyncExternalStore(stage.rig.subscribe, () => stage.rig.view);
  const [hover, setHover] = useState<(Pixel & { name: string }) | null>(null);
  const pressedAt = useRef<Pixel>({ x: 0, y: 0 });
  const rose = useRef<SVGSVGElement>(null);
  const contours = useMemo(() => (scene.seabed ? contourInterval(scene.seabed) : null), [scene]);
  const keys = useMemo(() => keysOf(scene, scales), [scene, scales]);

  if (!HAS_WEBGL) {
    return (
      <Center p="md">
        <Alert color="yellow" title="The 3D view needs WebGL 2">
          Turn on hardware acceleration in the browser's settings, or use another browser.
        </Alert>
      </Center>
    );
  }

  const point = (event: MouseEvent) => {
    const pixel = pixelOf(event);
    const name = event.buttons === 0 ? stage.partAt(pixel) : null;
    setHover(name === null ? null : { ...pixel, name });
  };
  const click = (event: MouseEvent) => {
    const pixel = pixelOf(event);
    if (Math.hypot(pixel.x - pressedAt.current.x, pixel.y - pressedAt.current.y) > CLICK_PIXELS) return;
    onSelectPart?.(stage.partAt(pixel));
  };

  return (
    <section className={classes.viewer} aria-label={props.label ?? "3D view"}>
      <Canvas
        frameloop="demand"
        dpr={[0.5, 2]}
        camera={stage.rig.camera}
        gl={{ alpha: false }}
        style={{ position: "absolute", cursor: hover && onSelectPart ? "pointer" : "grab" }}
        onPointerDown={(event) => (pressedAt.current = pixelOf(event))}
        onPointerMove={point}
        onPointerLeave={() => setHover(null)}
        onClick={click}
      >
        <StageDriver
          stage={stage}
          direction={{ scene, motion, scales, selected: selectedParts, hovered: hover?.name ?? null }}
          onDrawn={(heading) => rose.current?.style.setProperty("--rose-turn", `${heading - Math.PI / 2}rad`)}
        />
      </Canvas>
      <div className={classes.top}>
        <Choices label="Camera" options={VIEWS} chosen={view} onChoose={(name) => stage.rig.setView(name)} />
        {props.children}
      </div>
      <div className={classes.corner}>
        {caption && <div className={classes.caption}>{caption}</div>}
        {keys.length > 0 && (
          <div className={classes.legend} role="group" aria-label="Legend">
            {keys.map((key) => (
              <Legend key={key.title} {...key} />
            ))}
          </div>
        )}
      </div>
      <Compass ref={rose} timeline={motion?.timeline} contours={contours} />
      {hover && (
        <div className={classes.label} role="tooltip" style={{ left: hover.x + 14, top: hover.y + 14 }}>
          {hover.name}
        </div>
      )}
    </section>
  );
}
