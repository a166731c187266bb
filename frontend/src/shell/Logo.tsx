import { Group, Text } from "@mantine/core";

/** `brief` drops the name where room is short. */
export function Logo({ brief = false }: { brief?: boolean }) {
  return (
    <Group gap={8} wrap="nowrap">
      <img src="seapen.svg" width={26} height={26} alt="" />
      <Text fw={650} c="dark.0" visibleFrom={brief ? "xs" : undefined}>
        Seapen
      </Text>
    </Group>
  );
}
