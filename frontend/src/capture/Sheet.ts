import { headingOf, keysOf, ticksOf, UNCHECKED_NOTE, type Key } from "../viewer/colouring";
import { UNCHECKED_COLOUR } from "../viewer/loadColours";
import type { Direction, Stage } from "../viewer/Stage";

/** In CSS pixels. */
const FOOTER = 100;
const MARGIN = 16;
const KEY_WIDTH = 220;
const LEAST_WIDTH = 2 * KEY_WIDTH + 5 * MARGIN;

export interface Pane {
  stage: Stage;
  title: string;
}

/** Video encoders need even sides. */
const even = (length: number) => 2 * Math.round(length / 2);

/** The 3D views side by side, each over its title, its time and its legend. It follows them until it is closed. */
export class Sheet {
  readonly canvas = document.createElement("canvas");
  /** Once every pane has been drawn. */
  readonly ready: Promise<unknown>;

  private pane: { width: number; height: number; scale: number } | null = null;
  private readonly stops: (() => void)[] = [];

  constructor(private readonly panes: readonly Pane[]) {
    const follow = ({ stage }: Pane, place: number) =>
      new Promise<void>((resolve) => {
        const stop = stage.watch((view, direction) => {
          this.draw(view, direction, place);
          resolve();
        });
        this.stops.push(stop);
      });
    this.ready = Promise.all(panes.map(follow));
  }

  close(): void {
    for (const stop of this.stops) stop();
  }

  /** A phone's picture is enlarged, so that the legend fits under it. */
  private size(view: HTMLCanvasElement) {
    const width = even(Math.max(view.clientWidth, LEAST_WIDTH));
    const height = even((width * view.height) / view.width);
    const scale = Math.max(1, Math.round(view.width / width));
    this.canvas.width = scale * width * this.panes.length;
    this.canvas.height = scale * (height + FOOTER);
    return { width, height, scale };
  }

  private draw(view: HTMLCanvasElement, { scene, motion, scales }: Direction, place: number): void {
    const { width, height, scale } = (this.pane ??= this.size(view));
    const paper = this.canvas.getContext("2d");
    if (!paper) return;
    paper.setTransform(scale, 0, 0, scale, scale * width * place, 0);
    paper.fillStyle = "#09161e";
    paper.fillRect(0, 0, width, height + FOOTER);
    // The view may change its shape while it is filmed.
    const fit = Math.min(width / view.width, height / view.height);
    const [across, down] = [fit * view.width, fit * view.height];
    paper.drawImage(view, (width - across) / 2, (height - down) / 2, across, down);

    paper.translate(MARGIN, height + 20);
    const moves = motion?.pose && motion.timeline.frame_interval > 0;
    if (moves) write(paper, `${motion.poseTime.toFixed(2)} s`, width - 2 * MARGIN, 0, { align: "right", size: 13 });
    write(paper, this.panes[place].title, 0, 0, { size: 13, most: width - 2 * MARGIN - 80 });
    paper.translate(0, 26);
    for (const key of keysOf(scene, scales)) {
      drawKey(paper, key);
      paper.translate(KEY_WIDTH + 2 * MARGIN, 0);
    }
  }
}

interface Style {
  align?: CanvasTextAlign;
  size?: number;
  /** Pixels that it is squeezed into. */
  most?: number;
}

function write(paper: CanvasRenderingContext2D, text: string, x: number, y: number, style: Style = {}): void {
  paper.font = `${style.size ?? 12}px "Inter Variable", sans-serif`;
  paper.textAlign = style.align ?? "left";
  paper.fillStyle = "#e3edf2";
  paper.fillText(text, x, y, style.most);
}

function drawKey(paper: CanvasRenderingContext2D, key: Key): void {
  write(paper, headingOf(key), 0, 0);
  const ramp = paper.createLinearGradient(0, 0, KEY_WIDTH, 0);
  key.colours.forEach((colour, k) => ramp.addColorStop(k / (key.colours.length - 1), colour));
  paper.fillStyle = ramp;
  paper.fillRect(0, 8, KEY_WIDTH, 10);
  ticksOf(key).forEach((tick, k, all) =>
    write(paper, tick, (KEY_WIDTH * k) / (all.length - 1), 34, { align: "center" }),
  );
  const beside = KEY_WIDTH + 2 * MARGIN;
  key.notes?.forEach((note, k) => write(paper, note, beside, 17 * k));
  if (key.unchecked) {
    const y = 17 * (key.notes?.length ?? 0);
    paper.fillStyle = UNCHECKED_COLOUR;
    paper.fillRect(beside, y - 9, 14, 9);
    write(paper, UNCHECKED_NOTE, beside + 20, y);
  }
}
