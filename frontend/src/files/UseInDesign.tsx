import { Alert, Button, Modal, Stack, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import type { DesignListItem } from "../api/types";
import { DesignSelect } from "../designs/DesignSelect";
import { Form } from "../shell/Form";
import { useCanEdit } from "../sign-in/useCanEdit";
import { Warnings } from "./Section";
import { inPageWords, Unreadable } from "./wording";

interface Props {
  project: string;
  /** What it does to the design. */
  effect: string;
  disabled: boolean;
  save: (designId: string) => Promise<{ id: string; name: string; revision: number; warnings: string[] }>;
  /** Further fields. */
  children?: ReactNode;
}

export function UseInDesign({ project, effect, disabled, save, children }: Props) {
  const [asking, { open, close }] = useDisclosure();
  const [design, setDesign] = useState<DesignListItem | null>(null);
  const { data: saved, error, isPending, mutate, reset } = useMutation({ mutationFn: save });
  if (!useCanEdit()) return null;
  const begin = () => {
    reset();
    open();
  };
  return (
    <>
      <Button disabled={disabled} onClick={begin}>
        Use in a design
      </Button>
      <Modal
        opened={asking}
        onClose={close}
        title="Use in a design"
        size="lg"
        closeButtonProps={{ "aria-label": "Close" }}
      >
        {saved ? (
          <Stack>
            <Alert color="teal" title={`Saved as revision ${saved.revision} of ${saved.name}`} />
            <Warnings title="Check" items={saved.warnings.map(inPageWords)} />
            <Button component={Link} href={`/designs/${saved.id}`}>
              Open the design
            </Button>
          </Stack>
        ) : (
          <Form
            action="Save a revision"
            state={{ isPending, error }}
            disabled={!design}
            refusal={<Unreadable title="The design was not changed" error={error} />}
            onSubmit={() => design && mutate(design.id)}
          >
            <Text size="sm">{effect} It is saved as a new revision, which the design's history can undo.</Text>
            <DesignSelect label="Design" project={project} value={design} onChange={setDesign} />
            {children}
          </Form>
        )}
      </Modal>
    </>
  );
}
