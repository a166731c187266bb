import { ActionIcon, Group, NativeSelect, Slider, Text } from "@mantine/core";
import { useHotkeys } from "@mantine/hooks";
import { IconPlayerPauseFilled, IconPlayerPlayFilled } from "@tabler/icons-react";
import type { Playback } from "./Playback";
import { usePlaybackValue } from "./usePlayback";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 32].map((speed) => ({ value: String(speed), label: `${speed}×` }));

export function PlaybackBar({ playback }: { playback: Playback }) {
  // To a tenth of a second, which is all that it shows, so that it does not render on every frame.
  const time = usePlaybackValue(playback, ({ time }) => Math.round(10 * time) / 10) ?? 0;
  const playing = usePlaybackValue(playback, ({ playing }) => playing);
  const speed = usePlaybackValue(playback, ({ speed }) => speed);
  const computed = usePlaybackValue(playback, ({ span }) => span.end) ?? 0;
  const { duration } = playback;
  const toggle = () => playback.setPlaying(!playback.playing);
  useHotkeys([["space", toggle]], ["INPUT", "SELECT", "BUTTON", "A"]);

  const share = `${(100 * computed) / duration}%`;
  const track = `linear-gradient(to right, var(--mantine-color-dark-3) ${share}, var(--mantine-color-dark-5) ${share})`;
  return (
    <Group h={48} px="sm" gap="xs" wrap="nowrap" bg="dark.8">
      <ActionIcon radius="xl" size={32} aria-label={playing ? "Pause" : "Play"} onClick={toggle}>
        {playing ? <IconPlayerPauseFilled size={16} /> : <IconPlayerPlayFilled size={16} />}
      </ActionIcon>
      <Slider
        flex={1}
        size="sm"
        thumbSize={14}
        thumbLabel="Time"
        label={null}
        max={duration}
        step={0.1}
        value={time}
        onChange={(to) => playback.seek(to)}
        styles={{ track: { "--slider-track-bg": "transparent", background: track, borderRadius: 4 } }}
      />
      <Text role="timer" size="sm" miw={96} flex="none" ta="right" style={{ fontVariantNumeric: "tabular-nums" }}>
        {time.toFixed(1)} / {Number(duration.toFixed(1))} s
      </Text>
      <NativeSelect
        size="xs"
        flex="none"
        aria-label="Speed"
        data={SPEEDS}
        value={String(speed)}
        onChange={(event) => playback.setSpeed(Number(event.currentTarget.value))}
      />
    </Group>
  );
}
