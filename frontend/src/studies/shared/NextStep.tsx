import { Alert, Button, Group } from "@mantine/core";
import { IconInfoCircle } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { Link } from "wouter";

interface Props {
  title: string;
  links?: [label: string, href: string][];
  children: ReactNode;
}

/** What a design lacks, and where to add it. */
export function NextStep({ title, links = [], children }: Props) {
  return (
    <Alert color="yellow" icon={<IconInfoCircle />} title={title} role="note">
      {children}
      {links.length > 0 && (
        <Group gap="xs" mt="sm">
          {links.map(([label, href]) => (
            <Button key={href} component={Link} href={href} size="xs" variant="default">
              {label}
            </Button>
          ))}
        </Group>
      )}
    </Alert>
  );
}
