import type { Timeline } from "../api/types";
import type { Motion, Pose } from "../viewer/pose";
import { advance, framesAround, playableSpan, type Span } from "./clock";
import { FrameCache, type FetchChunk } from "./FrameCache";
import { emptyPose, interpolate } from "./frames";

/** Plays one case. It lives outside React, since it changes on every drawn frame. */
export class Playback implements Motion {
  /** Simulated seconds. */
  time: number;
  playing: boolean;
  speed = 1;
  /** Null until the first frames arrive. */
  pose: Pose | null = null;
  /** It trails `time` while frames are being fetched. */
  poseTime = NaN;
  span: Span;
  readonly cache: FrameCache;

  private readonly listeners = new Set<() => void>();
  private fetching = false;
  private leader: Playback | null = null;
  private follower: Playback | null = null;

  constructor(
    readonly timeline: Timeline,
    fetchChunk: FetchChunk,
    private framesReady: number,
    ended: boolean,
  ) {
    this.cache = new FrameCache(fetchChunk, () => this.update());
    this.span = playableSpan(timeline, framesReady, ended);
    this.time = this.span.start;
    this.playing = this.duration > 0;
  }

  /** s, once the case has run to its end; 0 for a static case. */
  get duration(): number {
    return (this.timeline.frame_count - 1) * this.timeline.frame_interval;
  }

  /** Whether the picture is held up by frames that are not yet computed or fetched. */
  get waiting(): boolean {
    if (this.follower?.waiting && !this.follower.cache.error) return true;
    return this.poseTime !== this.time || (this.playing && !this.span.loops && this.time >= this.span.end);
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Fetches frames from now until the returned function is called. */
  start(): () => void {
    this.fetching = true;
    this.update();
    return () => {
      this.fetching = false;
      this.cache.abortAll();
    };
  }

  /** Keeps another case at this one's time, or at its own end, until the returned function is called. */
  lead(follower: Playback): () => void {
    [this.follower, follower.leader] = [follower, this];
    follower.setPlaying(false);
    const unsubscribe = follower.subscribe(() => this.notify());
    this.update();
    return () => {
      unsubscribe();
      this.follower = follower.leader = null;
    };
  }

  /** Pauses at a stored frame, and returns its time. */
  showFrame(time: number, choose: (place: number) => number = Math.round): number {
    const { frame_interval: interval } = this.timeline;
    this.playing = false;
    this.seek(interval > 0 ? choose(time / interval) * interval : 0);
    return this.time;
  }

  setProgress(framesReady: number, ended: boolean): void {
    this.framesReady = framesReady;
    this.span = playableSpan(this.timeline, framesReady, ended);
    this.seek(this.time);
  }

  setPlaying(playing: boolean): void {
    this.playing = playing && this.duration > 0;
    this.update();
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.update();
  }

  seek(time: number): void {
    this.time = Math.max(0, Math.min(time, this.span.end));
    this.update();
  }

  tick(elapsed: number): void {
    if (this.playing && !this.waiting && this.span.end > 0)
      this.seek(advance(this.time, elapsed, this.speed, this.span));
  }

  private update(): void {
    const { before, after, fraction } = framesAround(this.time, this.timeline.frame_interval, this.framesReady);
    if (this.fetching) this.cache.fetchFrom(before, this.framesReady, (this.leader ?? this).playing);
    const [first, second] = [this.cache.frame(before), this.cache.frame(after)];
    if (first && second && this.poseTime !== this.time) {
      this.pose ??= emptyPose(this.timeline);
      interpolate(this.pose, first, second, fraction);
      this.poseTime = this.time;
    }
    this.follower?.seek(this.time);
    this.notify();
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}
