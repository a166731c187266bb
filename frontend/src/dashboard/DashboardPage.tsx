import { Alert, Anchor, Button, Group, NativeSelect, Text, TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { IconPrinter, IconSearch } from "@tabler/icons-react";
import { useInfiniteQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import { Page } from "../shell/Page";
import { Pending } from "../shell/Pending";
import { useCanEdit } from "../sign-in/useCanEdit";
import { useProjects } from "../sign-in/useProjects";
import { UtilisationLegend } from "../studies/shared/Legend";
import { SCREEN_ONLY, Section, Sheet } from "../studies/shared/Sheet";
import { STATES } from "../studies/shared/states";
import type { FarmState } from "../studies/shared/types";
import { counted } from "../units/format";
import { Counts } from "./Counts";
import classes from "./Dashboard.module.css";
import { FarmCard } from "./FarmCard";
import { dashboardQuery } from "./queries";

const TYPING_MS = 250;

function NoFarms() {
  return (
    <Section title="There are no farms to show yet">
      {useCanEdit() ? (
        <Text size="sm">
          <Anchor component={Link} href="/" inherit underline="always">
            Make a design
          </Anchor>{" "}
          and assess it. Its verdict then appears here.
        </Text>
      ) : (
        <Text size="sm">You see the farms of your own projects. Ask an administrator to add you to one.</Text>
      )}
    </Section>
  );
}

export function DashboardPage() {
  const projects = useProjects();
  const [typed, setTyped] = useState("");
  const [project, setProject] = useState("");
  const [state, setState] = useState<FarmState>();
  const [search] = useDebouncedValue(typed.trim(), TYPING_MS);
  const query = useInfiniteQuery(dashboardQuery({ search: search || undefined, project: project || undefined, state }));
  if (!query.data) {
    return (
      <Page title="Farms">
        <Pending error={query.error} />
      </Page>
    );
  }
  const { counts } = query.data.pages[0];
  // A farm whose state changes between two pages can be on both.
  const farms = [...new Map(query.data.pages.flatMap((page) => page.items).map((farm) => [farm.id, farm])).values()];
  const total = state ? counts[state] : Object.values(counts).reduce((sum, count) => sum + count);
  const narrowing = [
    state && STATES[state].label.toLowerCase(),
    projects.find(({ id }) => id === project)?.name,
    search && `named “${search}”`,
  ].filter(Boolean);
  const clear = () => {
    setTyped("");
    setProject("");
    setState(undefined);
  };
  return (
    <Page title="Farms">
      <Sheet title="Farms">
        {query.error && (
          <Alert color="red" title="This may no longer be true">
            {query.error.message}
          </Alert>
        )}
        <Counts counts={counts} chosen={state} onChoose={setState} />
        <Group gap="xs" className={SCREEN_ONLY}>
          <TextInput
            type="search"
            aria-label="Search farms"
            placeholder="Search farms"
            leftSection={<IconSearch size={16} />}
            flex="3 1 150px"
            maxLength={200}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          {projects.length > 1 && (
            <NativeSelect
              aria-label="Project"
              flex="1 1 130px"
              data={[
                { value: "", label: "All projects" },
                ...projects.map(({ id, name }) => ({ value: id, label: name })),
              ]}
              value={project}
              onChange={(event) => setProject(event.target.value)}
            />
          )}
          <Button variant="default" visibleFrom="sm" leftSection={<IconPrinter size={16} />} onClick={() => print()}>
            Print
          </Button>
        </Group>
        {total === 0 && narrowing.length === 0 ? (
          <NoFarms />
        ) : (
          <Group justify="space-between" gap="4px 24px">
            <Text size="sm" role="status">
              {total === 0 ? "No farm matches" : `${counted(total, "farm")}, the worst first`}
              {narrowing.length > 0 && `: ${narrowing.join(", ")}`}.{" "}
              {narrowing.length > 0 && (
                <Anchor component="button" inherit underline="always" className={SCREEN_ONLY} onClick={clear}>
                  Show all
                </Anchor>
              )}
            </Text>
            {farms.some((farm) => farm.assessment) && (
              <div>
                <UtilisationLegend grey="not known, or out of date" />
                <Text size="xs" c="dimmed">
                  A wedge points to where the weather comes from. The gap to the ring is the margin.
                </Text>
              </div>
            )}
          </Group>
        )}
        <div className={classes.farms} aria-busy={query.isPlaceholderData}>
          {farms.map((farm) => (
            <FarmCard key={farm.id} farm={farm} />
          ))}
        </div>
        {query.hasNextPage && (
          <Group justify="center">
            <Text size="sm" c="dimmed">
              These are the first {farms.length} of {total}.
            </Text>
            <Button
              variant="default"
              className={SCREEN_ONLY}
              loading={query.isFetchingNextPage}
              onClick={() => void query.fetchNextPage()}
            >
              Show more
            </Button>
          </Group>
        )}
      </Sheet>
    </Page>
  );
}
