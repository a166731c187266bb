import { expect, test, vi } from "vitest";
import { Playback } from "./Playback";
import { FrameServer, TIMELINE } from "./testFrames";

const showing = (playback: Playback, time: number) => vi.waitUntil(() => playback.poseTime === time, { interval: 1 });

async function started(server: FrameServer, timeline = TIMELINE) {
  const ended = server.framesReady === timeline.frame_count;
  const playback = new Playback(timeline, server.fetchChunk, server.framesReady, ended);
  playback.start();
  await showing(playback, playback.time);
  return playback;
}

test("a finished case opens playing, where it has settled", async () => {
  const playback = await started(new FrameServer());
  playback.tick(0.125);
  expect([playback.time, playback.pose?.position[0]]).toEqual([10.125, 40.5]);
});

test("a pause holds the clock", async () => {
  const playback = await started(new FrameServer());
  playback.setPlaying(false);
  playback.tick(0.125);
  expect(playback.time).toBe(10);
});

test("playing catches up with the worker, waits, and goes on with its next frames", async () => {
  const server = new FrameServer(3);
  const playback = await started(server);
  playback.tick(0.5);
  playback.tick(0.5);
  expect([playback.time, playback.waiting]).toEqual([0.5, true]);
  server.framesReady = 40;
  playback.setProgress(40, false);
  playback.tick(0.5);
  await showing(playback, 1);
  expect([playback.pose?.position[0], playback.waiting]).toEqual([4, false]);
});

test("after a jump the clock stands, on the old picture, until the frames arrive", async () => {
  const playback = await started(new FrameServer());
  playback.seek(45);
  playback.tick(0.5);
  expect([playback.time, playback.pose?.position[0]]).toEqual([45, 40]);
  await showing(playback, 45);
  expect(playback.pose?.position[0]).toBe(180);
});

test("scrubbing stops at the last computed frame", async () => {
  const playback = await started(new FrameServer(21));
  playback.seek(40);
  expect(playback.time).toBe(5);
});

test("a static case has a pose and cannot be played", async () => {
  const playback = await started(new FrameServer(1), { ...TIMELINE, frame_interval: 0, frame_count: 1, settle: 0 });
  playback.setPlaying(true);
  expect([playback.playing, playback.pose?.position[5]]).toEqual([false, 5]);
});

test("a second case keeps the first one's time, and stays at its own end", async () => {
  const leader = await started(new FrameServer());
  const follower = await started(new FrameServer(81), { ...TIMELINE, frame_count: 81 });
  leader.lead(follower);
  leader.seek(15);
  await showing(follower, 15);
  leader.seek(45);
  await showing(follower, 20);
  expect([leader.time, follower.playing]).toEqual([45, false]);
});
