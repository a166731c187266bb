import { Button, Stack, Text } from "@mantine/core";
import { Secret } from "../shell/Secret";

/** 32 signs, so that a random byte picks each alike, and none that is easily misread. */
const SIGNS = "abcdefghijkmnpqrstuvwxyz23456789";

/** 80 bits, in four groups that can be read aloud. */
export function randomPassword(): string {
  const group = () => Array.from(crypto.getRandomValues(new Uint8Array(4)), (byte) => SIGNS[byte % 32]).join("");
  return Array.from({ length: 4 }, group).join("-");
}

export function Handover({ username, password, onDone }: { username: string; password: string; onDone: () => void }) {
  const address = new URL(".", location.href);
  return (
    <Stack>
      <Text size="sm">
        Pass this on in private. The password is never shown again, and they can change it under Account.
      </Text>
      <Secret text={`Address: ${address.href}\nUsername: ${username}\nPassword: ${password}`} />
      {["127.0.0.1", "localhost"].includes(address.hostname) && (
        <Text size="sm" c="dimmed">
          This address works only on this computer. Seapen’s manual of operations tells how to serve others.
        </Text>
      )}
      <Button onClick={onDone}>Done</Button>
    </Stack>
  );
}
