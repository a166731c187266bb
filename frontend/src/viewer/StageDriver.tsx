import { useFrame, useThree } from "@react-three/fiber";
import { useEffect } from "react";
import type { Direction, Stage } from "./Stage";

interface Props {
  stage: Stage;
  direction: Direction;
  /** With the radians from +x to +y that the camera looks along. */
  onDrawn: (heading: number) => void;
}

/** Draws a frame whenever something has changed, and none otherwise, so a paused picture costs nothing. */
export function StageDriver({ stage, direction, onDrawn }: Props) {
  const canvas = useThree((state) => state.gl.domElement);
  const invalidate = useThree((state) => state.invalidate);
  const { scene, motion, scales, selected, hovered } = direction;
  const lit = selected.join("\n");

  useEffect(() => invalidate(), [invalidate, scene, motion, scales, lit, hovered]);
  useEffect(() => motion?.subscribe(() => invalidate()), [motion, invalidate]);
  useEffect(() => stage.rig.subscribe(() => invalidate()), [stage, invalidate]);
  useEffect(() => () => stage.seascape.dispose(), [stage]);
  useEffect(() => stage.rig.connect(canvas), [stage, canvas]);

  // With a priority, the rendering is left to this callback.
  useFrame(({ gl, size }, elapsed) => {
    if (size.width === 0 || size.height === 0) return;
    motion?.tick(elapsed);
    const flying = stage.prepare(direction, size);
    gl.render(stage.seascape.root, stage.rig.camera);
    stage.report(gl, direction, flying);
    onDrawn(stage.rig.heading);
    if (flying) invalidate();
  }, 1);
  return null;
}
