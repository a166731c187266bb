import { saveAs } from "../exchange/saveFile";
import { Sheet, type Pane } from "./Sheet";

/** WebM first, since its codecs are in every browser that can record it. Safari has only MP4. */
const VIDEO_TYPES = ["video/webm;codecs=vp8", "video/webm", "video/mp4"];
const BITS_PER_SECOND = 8e6;
/** A video is held in memory until it is saved. */
export const LONGEST_VIDEO_S = 180;

function save(file: Blob, panes: readonly Pane[]): void {
  const stem = panes.length > 1 ? "comparison" : panes[0].title.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 100);
  saveAs(file, `${stem}.${file.type.split("/")[1]}`);
}

export async function savePicture(panes: readonly Pane[]): Promise<void> {
  const sheet = new Sheet(panes);
  await sheet.ready;
  sheet.close();
  const file = await new Promise<Blob | null>((resolve) => sheet.canvas.toBlob(resolve, "image/png"));
  if (!file) throw new Error("The browser could not make the picture.");
  save(file, panes);
}

/** Films the views as they are drawn, until `stop` aborts or the time is up, and then saves the film. */
export async function saveVideo(panes: readonly Pane[], stop: AbortSignal): Promise<void> {
  const mimeType = "MediaRecorder" in window && VIDEO_TYPES.find((type) => MediaRecorder.isTypeSupported(type));
  if (!mimeType) throw new Error("This browser cannot record video.");
  const sheet = new Sheet(panes);
  const pieces: Blob[] = [];
  try {
    await sheet.ready;
    const recorder = new MediaRecorder(sheet.canvas.captureStream(), { mimeType, videoBitsPerSecond: BITS_PER_SECOND });
    recorder.addEventListener("dataavailable", ({ data }) => pieces.push(data));
    const stopped = new Promise((resolve) => recorder.addEventListener("stop", resolve));
    const timer = setTimeout(() => recorder.stop(), 1000 * LONGEST_VIDEO_S);
    stop.addEventListener("abort", () => recorder.stop());
    recorder.start();
    if (stop.aborted) recorder.stop();
    await stopped;
    clearTimeout(timer);
    for (const track of recorder.stream.getTracks()) track.stop();
  } finally {
    sheet.close();
  }
  const file = new Blob(pieces, { type: mimeType.split(";")[0] });
  if (file.size === 0) throw new Error("The recording was too short to hold a picture.");
  save(file, panes);
}
