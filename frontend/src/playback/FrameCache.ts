import { LRUCache } from "lru-cache";
import { hasStatus } from "../api/ApiError";
import type { Pose } from "../viewer/pose";
import type { Chunk } from "./frames";

/** The same as the result store's, so that a request reads one stored chunk. */
export const CHUNK_FRAMES = 32;
const CHUNKS_AHEAD = 2;
const MAX_BYTES = 64 * 2 ** 20;
const RETRY_MS = 1000;
/** Frames that were ready are not found once the service has removed them, and asking again will not help. */
const GONE = 404;

export type FetchChunk = (start: number, count: number, signal: AbortSignal) => Promise<Chunk>;

/** The frames round the playhead. A long run of a large farm does not fit in memory, so old chunks are dropped. */
export class FrameCache {
  /** N; the greatest of any chunk fetched so far. */
  highTension = 0;
  /** Pa, likewise. */
  highStress = 0;
  /** Why the last request failed, until one succeeds. */
  error: Error | null = null;

  private readonly chunks: LRUCache<number, Chunk>;
  private readonly requests = new Map<number, AbortController>();

  constructor(
    private readonly fetchChunk: FetchChunk,
    private readonly onChange: () => void,
    maxBytes = MAX_BYTES,
  ) {
    // However large the chunks are, those in use must fit together, or they would push each other out for ever.
    const largest = Math.floor(maxBytes / (CHUNKS_AHEAD + 2));
    this.chunks = new LRUCache({ maxSize: maxBytes, sizeCalculation: (chunk) => Math.min(chunk.bytes, largest) });
  }

  frame(number: number): Pose | undefined {
    return this.chunks.get(Math.floor(number / CHUNK_FRAMES))?.frames[number % CHUNK_FRAMES];
  }

  /** Fetches what playing on from `frame` will need, or only showing it, and gives up the other requests. */
  fetchFrom(frame: number, framesReady: number, playing = true): void {
    if (hasStatus(this.error, GONE)) return;
    const first = Math.floor(frame / CHUNK_FRAMES);
    const last = playing ? first + CHUNKS_AHEAD : Math.floor((frame + 1) / CHUNK_FRAMES);
    for (const index of this.requests.keys()) if (index < first || index > last) this.abort(index);
    for (let index = first; index <= last; index++) {
      const ready = Math.min(CHUNK_FRAMES, framesReady - index * CHUNK_FRAMES);
      const held = this.chunks.get(index)?.frames.length ?? 0;
      if (held < ready && !this.requests.has(index)) void this.request(index, ready);
    }
  }

  abortAll(): void {
    for (const index of this.requests.keys()) this.abort(index);
  }

  private abort(index: number): void {
    this.requests.get(index)?.abort();
    this.requests.delete(index);
  }

  private async request(index: number, ready: number): Promise<void> {
    const request = new AbortController();
    this.requests.set(index, request);
    let received = 0;
    try {
      const chunk = await this.fetchChunk(index * CHUNK_FRAMES, CHUNK_FRAMES, request.signal);
      this.chunks.set(index, chunk);
      this.highTension = Math.max(this.highTension, chunk.highTension);
      this.highStress = Math.max(this.highStress, chunk.highStress);
      this.error = null;
      received = chunk.frames.length;
    } catch (error) {
      if (request.signal.aborted) return;
      this.error = error instanceof Error ? error : new Error(String(error));
    }
    if (received < ready) {
      // Keeping the request on the books for a while spares a struggling service a storm of repeats.
      this.onChange();
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
    if (this.requests.get(index) === request) this.requests.delete(index);
    this.onChange();
  }
}
