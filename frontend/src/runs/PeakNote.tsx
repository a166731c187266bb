import { Text } from "@mantine/core";
import type { Playback } from "../playback/Playback";
import { usePlaybackValue } from "../playback/usePlayback";
import type { Landing } from "./peaks";

/** What the frame of a peak shows, for as long as the clock stays there. */
export function PeakNote({ landing, playback }: { landing: Landing | undefined; playback: Playback }) {
  const there = usePlaybackValue(playback, ({ time }) => time === landing?.time);
  return (
    <div role="status" aria-label="Peak">
      {there && (
        <Text size="xs" px="sm" pb={8} bg="dark.8" c="yellow.3">
          {landing?.words}
        </Text>
      )}
    </div>
  );
}
