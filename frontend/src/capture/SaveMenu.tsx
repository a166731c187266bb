import { Button, Menu, Text } from "@mantine/core";
import { IconCamera, IconPlayerStopFilled } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import { useEffect } from "react";
import type { Playback } from "../playback/Playback";
import { HAS_WEBGL } from "../viewer/webGl";
import { LONGEST_VIDEO_S, savePicture, saveVideo } from "./capture";
import type { Pane } from "./Sheet";

interface Props {
  panes: Pane[];
  /** It is set playing for a video. */
  playback: Playback | null;
  moves: boolean;
}

/** Saves the 3D view with its legend, as a picture or a video. */
export function SaveMenu({ panes, playback, moves }: Props) {
  const picture = useMutation({ mutationFn: () => savePicture(panes) });
  const video = useMutation({ mutationFn: (recording: AbortController) => saveVideo(panes, recording.signal) });
  const recording = video.variables;
  // Leaving the page saves what has been filmed.
  useEffect(() => () => recording?.abort(), [recording]);
  if (!HAS_WEBGL) return null;
  if (video.isPending) {
    return (
      <Button
        size="xs"
        px={9}
        color="red.9"
        leftSection={<IconPlayerStopFilled size={14} />}
        onClick={() => recording?.abort()}
      >
        Stop and save
      </Button>
    );
  }
  const record = () => {
    playback?.setPlaying(true);
    video.mutate(new AbortController());
  };
  const error = picture.error ?? video.error;
  return (
    <>
      <Menu position="bottom-end" shadow="md">
        <Menu.Target>
          <Button size="xs" px={9} variant="default" leftSection={<IconCamera size={14} />} loading={picture.isPending}>
            Save
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label>The 3D view, with its legend</Menu.Label>
          <Menu.Item onClick={() => picture.mutate()}>Picture</Menu.Item>
          <Menu.Item disabled={!moves} onClick={record}>
            Video from here, up to {LONGEST_VIDEO_S / 60} minutes
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {error && (
        <Text size="xs" c="red" role="alert">
          {error.message}
        </Text>
      )}
    </>
  );
}
