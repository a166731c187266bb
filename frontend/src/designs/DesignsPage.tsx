import { Button, Checkbox, Container, Group, Modal, NativeSelect, Paper, Stack, TextInput } from "@mantine/core";
import { useDebouncedValue, useDisclosure, useSessionStorage } from "@mantine/hooks";
import { IconFolder, IconPlus, IconSearch } from "@tabler/icons-react";
import { useInfiniteQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import { Page } from "../shell/Page";
import { Pending } from "../shell/Pending";
import { useCanEdit } from "../sign-in/useCanEdit";
import { useProjects } from "../sign-in/useProjects";
import { DesignTable } from "./DesignTable";
import { NewDesignForm } from "./NewDesignForm";
import { Nothing } from "./Nothing";
import { designListQuery } from "./queries";

const TYPING_MS = 200;

export function DesignsPage() {
  const [projects, canEdit] = [useProjects(), useCanEdit()];
  const [remembered, remember] = useSessionStorage({
    key: "project",
    defaultValue: "",
    getInitialValueInEffect: false,
  });
  const project = projects.find(({ id }) => id === remembered)?.id;
  const [typed, setTyped] = useState("");
  const [search] = useDebouncedValue(typed.replace(/\s+/g, " ").trim(), TYPING_MS);
  const [archived, setArchived] = useState(false);
  const [creating, { open, close }] = useDisclosure();
  const list = useInfiniteQuery(designListQuery({ project, search, archived }));
  const designs = list.data?.pages.flatMap((page) => page.items);
  const home = project ?? projects.at(0)?.id;

  const whyNone = (): [title: string, advice: string] => {
    if (!home) return ["You are in no project yet", "Ask an administrator to add you to one."];
    if (search) return [`No design's name holds “${search}”`, "Try fewer words, or look in the archive."];
    if (archived) return ["The archive is empty", "A design that is archived leaves the list, and keeps its runs."];
    const advice = canEdit ? "Choose New design, and start from a template or a file." : "A designer can add one.";
    return ["There are no designs yet", advice];
  };
  const [title, advice] = whyNone();

  return (
    <Page title="Designs">
      <Container py="lg">
        <Stack>
          <Group gap="sm">
            <TextInput
              type="search"
              aria-label="Search designs"
              placeholder="Search designs"
              leftSection={<IconSearch size={16} />}
              maxLength={200}
              flex="1 1 180px"
              value={typed}
              onChange={(event) => setTyped(event.currentTarget.value)}
            />
            {projects.length > 1 && (
              <NativeSelect
                aria-label="Show the designs of"
                maw={220}
                data={[{ value: "", label: "All projects" }, ...projects.map((p) => ({ value: p.id, label: p.name }))]}
                value={project ?? ""}
                onChange={(event) => remember(event.currentTarget.value)}
              />
            )}
            <Checkbox
              label="Archive"
              checked={archived}
              onChange={(event) => setArchived(event.currentTarget.checked)}
            />
            {home && (
              <Button
                component={Link}
                href={`/projects/${home}/files`}
                variant="default"
                leftSection={<IconFolder size={16} />}
              >
                Files
              </Button>
            )}
            {home && canEdit && (
              <Button leftSection={<IconPlus size={16} />} onClick={open}>
                New design
              </Button>
            )}
          </Group>
          {!designs && <Pending error={list.error} />}
          {designs?.length === 0 && <Nothing title={title}>{advice}</Nothing>}
          {designs && designs.length > 0 && (
            <Paper withBorder bg="dark.6">
              <DesignTable designs={designs} />
            </Paper>
          )}
          {list.hasNextPage && (
            <Button variant="default" loading={list.isFetchingNextPage} onClick={() => void list.fetchNextPage()}>
              Show more
            </Button>
          )}
        </Stack>
        {home && (
          <Modal
            opened={creating}
            onClose={close}
            title="New design"
            size={860}
            closeButtonProps={{ "aria-label": "Close" }}
          >
            <NewDesignForm usualProject={home} />
          </Modal>
        )}
      </Container>
    </Page>
  );
}
