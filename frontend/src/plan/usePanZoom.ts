import { useRef, useState, type KeyboardEvent, type PointerEvent, type WheelEvent } from "react";
import type { Scene } from "../api/types";
import type { Pixel } from "../viewer/picking";

/** The place at the middle of the picture, and pixels to the metre. */
interface Frame {
  east: number;
  north: number;
  scale: number;
}

const BORDER_PIXELS = 44;
const CLICK_PIXELS = 4;
const KEY_PIXELS = 60;
const ZOOM_STEP = 1.5;

function fitted({ positions, bodies, depth }: Scene, width: number, height: number): Frame {
  const reach = bodies
    .flatMap(({ vertices }) => vertices)
    .reduce((most, [x, y]) => Math.max(most, Math.hypot(x, y)), 0);
  const around = (axis: number) =>
    bodies.flatMap(({ nodes }) => [-reach, reach].map((offset) => positions[nodes[0]][axis] + offset));
  const [x, y] = [0, 1].map((axis) => {
    const values = [...positions.map((place) => place[axis]), ...around(axis)];
    const [low, high] = [
      values.reduce((a, b) => Math.min(a, b), values[0] ?? 0),
      values.reduce((a, b) => Math.max(a, b), values[0] ?? 0),
    ];
    return { middle: (low + high) / 2, span: Math.max(high - low, depth / 2) };
  });
  const room = (pixels: number) => Math.max(pixels - 2 * BORDER_PIXELS, BORDER_PIXELS);
  return { east: x.middle, north: y.middle, scale: Math.min(room(width) / x.span, room(height) / y.span) };
}

/** The plan fits the whole design until it is moved by the pointer, the keys or the buttons. */
export function usePanZoom(scene: Scene, width: number, height: number, onClick: (element: Element) => void) {
  const [moved, setMoved] = useState<Frame | null>(null);
  const press = useRef<{ start: Pixel; frame: Frame; element: Element; pans: boolean } | null>(null);
  const whole = fitted(scene, width, height);
  const frame = moved ?? whole;
  const { east, north, scale } = frame;

  const placeOf = ({ x, y }: Pixel): [number, number] => [
    east + (x - width / 2) / scale,
    north - (y - height / 2) / scale,
  ];
  const pan = (from: Frame, x: number, y: number) =>
    setMoved({ ...from, east: from.east - x / from.scale, north: from.north + y / from.scale });
  const zoom = (factor: number, [x, y] = [east, north]) => {
    const next = Math.min(Math.max(scale * factor, whole.scale / 10), whole.scale * 200);
    setMoved({ east: x + ((east - x) * scale) / next, north: y + ((north - y) * scale) / next, scale: next });
  };
  const keys: Partial<Record<string, () => void>> = {
    ArrowLeft: () => pan(frame, KEY_PIXELS, 0),
    ArrowRight: () => pan(frame, -KEY_PIXELS, 0),
    ArrowUp: () => pan(frame, 0, KEY_PIXELS),
    ArrowDown: () => pan(frame, 0, -KEY_PIXELS),
  };

  return {
    frame,
    placeOf,
    pixelOf: ([x, y]: number[]): Pixel => ({ x: width / 2 + (x - east) * scale, y: height / 2 - (y - north) * scale }),
    zoomIn: () => zoom(ZOOM_STEP),
    zoomOut: () => zoom(1 / ZOOM_STEP),
    fit: () => setMoved(null),
    handlers: {
      onPointerDown(event: PointerEvent) {
        event.currentTarget.setPointerCapture(event.pointerId);
        press.current = {
          start: { x: event.clientX, y: event.clientY },
          frame,
          element: event.target as Element,
          pans: false,
        };
      },
      onPointerMove({ clientX, clientY, buttons, isPrimary }: PointerEvent) {
        if (!press.current || buttons === 0 || !isPrimary) return;
        const [x, y] = [clientX - press.current.start.x, clientY - press.current.start.y];
        press.current.pans ||= Math.hypot(x, y) > CLICK_PIXELS;
        if (press.current.pans) pan(press.current.frame, x, y);
      },
      onPointerUp() {
        if (press.current?.pans === false) onClick(press.current.element);
        press.current = null;
      },
      onWheel({ currentTarget, clientX, clientY, deltaY }: WheelEvent) {
        const { left, top } = currentTarget.getBoundingClientRect();
        zoom(ZOOM_STEP ** (-deltaY / 200), placeOf({ x: clientX - left, y: clientY - top }));
      },
      onKeyDown(event: KeyboardEvent) {
        if (keys[event.key]) event.preventDefault();
        keys[event.key]?.();
      },
    },
  };
}
