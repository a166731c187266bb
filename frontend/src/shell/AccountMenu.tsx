import { ActionIcon, Menu, Text } from "@mantine/core";
import { IconApi, IconKey, IconLogout, IconUserCircle, IconWebhook } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import { Link } from "wouter";
import { ROLES } from "../sign-in/roles";
import { signOut, useUser } from "../sign-in/session";

export function AccountMenu() {
  const user = useUser();
  const { mutate, error } = useMutation({ mutationFn: signOut });
  return (
    <Menu position="bottom-end" width={240}>
      <Menu.Target>
        <ActionIcon variant="subtle" color="gray" size="lg" aria-label={`Account: ${user.name}`}>
          <IconUserCircle size={22} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label style={{ overflowWrap: "anywhere" }}>
          {user.name} · {ROLES[user.role].label}
        </Menu.Label>
        <Menu.Item component={Link} href="/account" leftSection={<IconKey size={16} />}>
          Password and API tokens
        </Menu.Item>
        {user.role !== "viewer" && (
          <Menu.Item component={Link} href="/webhooks" leftSection={<IconWebhook size={16} />}>
            Webhooks
          </Menu.Item>
        )}
        <Menu.Item component="a" href="api/v1/docs" target="_blank" leftSection={<IconApi size={16} />}>
          API reference
        </Menu.Item>
        <Menu.Divider />
        <Menu.Item closeMenuOnClick={false} leftSection={<IconLogout size={16} />} onClick={() => mutate()}>
          Sign out
          {error && (
            <Text size="xs" c="red">
              You are still signed in. {error.message}
            </Text>
          )}
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
