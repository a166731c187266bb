import { MathUtils, PerspectiveCamera, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Scene } from "../../api/types";
import { bedDepth } from "../bedDepth";
import { FIELD_OF_VIEW, type Shot, type View } from "./views";

const FLIGHT_MS = 700;
const LESS_MOTION = "(prefers-reduced-motion: reduce)";

/** Orbiting by the pointer, and flights to a preset view. Several pictures may share one, and then turn together. */
export class CameraRig {
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  /** Null once the user has moved the camera. */
  view: View | null = "Site";

  private readonly target = new Vector3();
  private readonly listeners = new Set<() => void>();
  private flight: { from: Shot; to: Shot; startedAt: number } | null = null;
  private scene: Scene | null = null;

  constructor() {
    this.camera.up.set(0, 0, 1);
  }

  get distance(): number {
    return this.camera.position.distanceTo(this.target);
  }

  /** Radians from +x to +y, the way the camera looks. */
  get heading(): number {
    return Math.atan2(this.target.y - this.camera.position.y, this.target.x - this.camera.position.x);
  }

  /** The listener is called whenever the camera moves or the view is changed. */
  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  setView(view: View | null): void {
    this.view = view;
    this.notify();
  }

  /** Lets the pointer move the camera from this element, until the returned function is called. */
  connect(element: HTMLElement): () => void {
    // New controls aim the camera at once, and keep it off the origin, so they are made with another.
    const controls = new OrbitControls(this.camera.clone(), element);
    Object.assign(controls, { object: this.camera, target: this.target });
    Object.assign(controls, { zoomToCursor: true, minDistance: 0.3, maxDistance: 30_000 });
    let held = false;
    controls.addEventListener("start", () => (held = true));
    controls.addEventListener("end", () => (held = false));
    controls.addEventListener("change", () => {
      if (!held) return;
      this.flight = null;
      this.setView(null);
    });
    return () => controls.dispose();
  }

  setScene(scene: Scene): void {
    this.scene = scene;
  }

  jumpTo(shot: Shot): void {
    this.flight = null;
    this.place(shot);
    this.notify();
  }

  flyTo(to: Shot): void {
    if (matchMedia(LESS_MOTION).matches) {
      this.jumpTo(to);
      return;
    }
    const from = { eye: this.camera.position.clone(), target: this.target.clone() };
    this.flight = { from, to, startedAt: performance.now() };
    this.notify();
  }

  /** Readies the camera for a frame. Returns whether it is still in flight. */
  update(aspect: number): boolean {
    const { camera, flight, scene } = this;
    if (flight) {
      const progress = MathUtils.smootherstep(performance.now() - flight.startedAt, 0, FLIGHT_MS);
      this.place(between(flight.from, flight.to, progress));
      if (progress === 1) {
        this.flight = null;
        this.notify();
      }
    }
    const eye = camera.position;
    if (scene) eye.z = Math.max(eye.z, 0.03 * scene.depth - bedDepth(scene, eye.x, eye.y));
    camera.lookAt(this.target);
    camera.aspect = aspect;
    // The depth buffer has to serve both a basin and a site a kilometre across.
    camera.near = 0.02 * this.distance;
    camera.far = 1000 * this.distance;
    camera.updateProjectionMatrix();
    return this.flight !== null;
  }

  private place({ eye, target }: Shot): void {
    this.camera.position.copy(eye);
    this.target.copy(target);
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}

function between(from: Shot, to: Shot, progress: number): Shot {
  return { eye: from.eye.clone().lerp(to.eye, progress), target: from.target.clone().lerp(to.target, progress) };
}
