import type { WebGLRenderer } from "three";
import type { Scene } from "../api/types";
import { CameraRig } from "./camera/CameraRig";
import { shotOf, type Shot, type View } from "./camera/views";
import { pickPart, type Pixel } from "./picking";
import type { Motion, Scales } from "./pose";
import { Seascape } from "./Seascape";

/** Of the camera's distance. A preset that would move less than this stays put, so that a change of shape shows. */
const WORTH_MOVING = 0.15;

/** What React decides about the picture. */
export interface Direction {
  scene: Scene;
  motion: Motion | null;
  scales: Scales;
  selected: readonly string[];
  hovered: string | null;
}

/** The canvas holds its picture only until this returns. */
export type OnDrawn = (canvas: HTMLCanvasElement, direction: Direction) => void;

function isNear(shot: Shot, to: Shot): boolean {
  const moved = Math.max(shot.eye.distanceTo(to.eye), shot.target.distanceTo(to.target));
  return moved < WORTH_MOVING * to.eye.distanceTo(to.target);
}

/** Brings the seascape and the camera into step with React's state, once for each drawn frame. */
export class Stage {
  readonly seascape = new Seascape();
  readonly rig: CameraRig;

  private scene: Scene | null = null;
  private size = { width: 1, height: 1 };
  private framed: { view: View | null; aspect?: number; positions?: Float32Array; shot?: Shot } = { view: null };
  private drawnTime: number | null = null;
  private framesDrawn = 0;
  private readonly watchers = new Set<OnDrawn>();

  /** With a leader, it is seen through that stage's camera. */
  constructor(private readonly leader?: Stage) {
    this.rig = leader?.rig ?? new CameraRig();
  }

  /** Returns whether the camera needs another frame. */
  prepare(direction: Direction, size: { width: number; height: number }): boolean {
    const { scene, motion } = direction;
    const { seascape, rig } = this;
    this.size = size;
    if (scene !== this.scene) {
      this.scene = scene;
      seascape.setScene(scene);
      if (!this.leader) rig.setScene(scene);
    }
    seascape.setPose(motion, direction.scales);
    seascape.setHighlights(direction.selected, direction.hovered);

    const aspect = size.width / size.height;
    if (!this.leader) this.frame(scene, aspect);
    const flying = rig.update(aspect);
    seascape.setCamera(rig.camera, rig.distance, size.height);
    return flying;
  }

  /** Hands the picture to its watchers, and says on the canvas what it shows, for tests and scripts to wait on. */
  report(renderer: WebGLRenderer, direction: Direction, flying: boolean): void {
    const { motion } = direction;
    const time = motion?.pose ? motion.poseTime : null;
    if (time !== null && time !== this.drawnTime) this.framesDrawn++;
    this.drawnTime = time;
    Object.assign(renderer.domElement.dataset, {
      framesDrawn: this.framesDrawn,
      time: time?.toFixed(2) ?? "",
      view: flying ? "" : ((this.leader ?? this).framed.view ?? ""),
      heading: this.rig.heading.toFixed(3),
      drawCalls: renderer.info.render.calls,
    });
    for (const watcher of this.watchers) watcher(renderer.domElement, direction);
  }

  /** Has a frame drawn soon, and shows it and each later one to the watcher, until the returned function is called. */
  watch(watcher: OnDrawn): () => void {
    this.watchers.add(watcher);
    this.rig.setView(this.rig.view);
    return () => this.watchers.delete(watcher);
  }

  partAt(pointer: Pixel): string | null {
    return this.scene && pickPart(this.scene, this.seascape, this.rig.camera, this.size, pointer);
  }

  /** A preset is framed afresh for another case, but does not follow the motion, which would hide it. */
  private frame(scene: Scene, aspect: number): void {
    const { rig, framed } = this;
    const [{ view }, { positions }] = [rig, this.seascape];
    this.framed = { ...framed, view, aspect, positions };
    if (!view || (view === framed.view && aspect === framed.aspect && positions === framed.positions)) return;
    const shot = shotOf(view, scene, positions, aspect);
    if (aspect !== framed.aspect) rig.jumpTo(shot);
    else if (view === framed.view && framed.shot && isNear(shot, framed.shot)) return;
    else rig.flyTo(shot);
    this.framed.shot = shot;
  }
}
