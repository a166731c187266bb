import { Anchor, CloseButton, Group, Text } from "@mantine/core";
import { useLocalStorage } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { Link, useLocation } from "wouter";
import { usersQuery } from "../admin/queries";
import { useUser } from "../sign-in/session";
import classes from "./Page.module.css";

/** On the pages where people land: the next step for the only user of a service, or for one who has no project. */
export function Welcome() {
  const { role, projects } = useUser();
  const isLanding = ["/", "/dashboard"].includes(useLocation()[0]);
  const [isDismissed, setDismissed] = useLocalStorage({
    key: "seapen.works-alone",
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  const mayBeAlone = isLanding && role === "admin" && !isDismissed;
  const { data: users } = useQuery({ ...usersQuery, enabled: mayBeAlone });
  if (isLanding && projects.length === 0) {
    return (
      <Text component="aside" size="sm" className={classes.welcome}>
        You belong to no project yet, so you see no farms. Ask an admin to add you to one.
      </Text>
    );
  }
  if (!mayBeAlone || users?.length !== 1) return null;
  return (
    <Group component="aside" justify="space-between" wrap="nowrap" className={classes.welcome}>
      <Text size="sm">
        You are the only user of this service.{" "}
        <Anchor component={Link} href="/admin" underline="always" inherit>
          Invite your colleagues
        </Anchor>
      </Text>
      <CloseButton size="sm" aria-label="Dismiss" onClick={() => setDismissed(true)} />
    </Group>
  );
}
