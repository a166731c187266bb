import { Button, Group, Text } from "@mantine/core";
import { useState } from "react";
import { SCREEN_ONLY } from "./Sheet";

const MORE = 200;

/** The start of a long list, and a footer that says so and shows more. */
export function useFirstRows<Item>(rows: Item[], first = 15) {
  const [count, setCount] = useState(first);
  const footer = rows.length > count && (
    <Group gap="sm" mt="xs">
      <Text size="xs" c="dimmed">
        These are the first {count} of {rows.length}.
      </Text>
      <Button size="compact-xs" variant="default" className={SCREEN_ONLY} onClick={() => setCount(count + MORE)}>
        {rows.length > count + MORE ? `Show ${MORE} more` : "Show all"}
      </Button>
    </Group>
  );
  return { shown: rows.slice(0, count), footer };
}
