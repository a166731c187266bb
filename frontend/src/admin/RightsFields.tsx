import { Checkbox, Radio, Stack } from "@mantine/core";
import { ROLES } from "../sign-in/roles";
import type { Role } from "../sign-in/session";
import { useProjects } from "../sign-in/useProjects";

export interface Rights {
  role: Role;
  projects: string[];
}

export function RightsFields({ value, onChange }: { value: Rights; onChange: (rights: Rights) => void }) {
  const projects = useProjects();
  return (
    <>
      <Radio.Group label="Role" value={value.role} onChange={(role) => onChange({ ...value, role })}>
        <Stack gap="xs" mt={6}>
          {Object.entries(ROLES).map(([role, { label, may }]) => (
            <Radio key={role} value={role} label={label} description={may} />
          ))}
        </Stack>
      </Radio.Group>
      {value.role !== "admin" && (
        <Checkbox.Group
          label="Projects"
          description="They see the farms of these alone."
          value={value.projects}
          onChange={(chosen) => onChange({ ...value, projects: chosen })}
        >
          <Stack gap="xs" mt="xs">
            {projects.map(({ id, name }) => (
              <Checkbox key={id} value={id} label={name} />
            ))}
          </Stack>
        </Checkbox.Group>
      )}
    </>
  );
}
