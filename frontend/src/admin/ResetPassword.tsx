import { Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "../api/client";
import { Form } from "../shell/Form";
import { Handover, randomPassword } from "./Handover";
import type { User } from "./queries";

export function ResetPassword({ user, onDone }: { user: User; onDone: () => void }) {
  const [password] = useState(randomPassword);
  const params = { path: { user_id: user.id } };
  const resetting = useMutation({
    mutationFn: () => answer(api.PUT("/api/v1/admin/users/{user_id}/password", { params, body: { password } })),
    gcTime: 0,
  });
  if (resetting.isSuccess) return <Handover username={user.username} password={password} onDone={onDone} />;
  return (
    <Form action="Reset" danger state={resetting} onSubmit={resetting.mutate}>
      <Text size="sm">
        {user.name} is signed out, and you get a new password to pass on. Their API tokens stay valid: to revoke those
        too, disable the account for a moment.
      </Text>
    </Form>
  );
}
