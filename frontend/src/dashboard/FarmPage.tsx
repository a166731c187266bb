import { Alert, Anchor, Button, Group, Stack } from "@mantine/core";
import { IconPrinter } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { Page } from "../shell/Page";
import { Pending } from "../shell/Pending";
import { useCanEdit } from "../sign-in/useCanEdit";
import { LimitTable } from "../studies/limits/LimitTable";
import { Directions } from "../studies/shared/Directions";
import { DigestFacts, Facts } from "../studies/shared/Facts";
import panels from "../studies/shared/Finding.module.css";
import { ReportButton } from "../studies/shared/ReportButton";
import { SCREEN_ONLY, Section, Sheet } from "../studies/shared/Sheet";
import { StateLabel } from "../studies/shared/StateLabel";
import { toneOf } from "../studies/shared/states";
import type { Farm } from "../studies/shared/types";
import { dateAndTime } from "../units/format";
import { BoatFact } from "./BoatFact";
import { farmQuery } from "./queries";
import { Age, isOld, Story } from "./Story";

function Actions({ farm: { id, assessment } }: { farm: Farm }) {
  const canEdit = useCanEdit();
  const links = [
    ...(assessment ? [["Every check", `/runs/${assessment.run_id}`]] : []),
    [canEdit ? "Edit the design" : "See the design", `/designs/${id}`],
    [canEdit ? "Assess or study" : "Earlier results", `/designs/${id}/studies`],
  ];
  return (
    <Group gap="xs" className={SCREEN_ONLY}>
      {assessment && <ReportButton runId={assessment.run_id} />}
      {links.map(([label, href]) => (
        <Button key={label} component={Link} href={href} size="xs" variant="default">
          {label}
        </Button>
      ))}
      <Button size="xs" variant="default" leftSection={<IconPrinter size={15} />} onClick={() => print()}>
        Print
      </Button>
    </Group>
  );
}

export function FarmPage({ designId }: { designId: string }) {
  const { data: farm, error } = useQuery(farmQuery(designId));
  const parent = { title: "Farms", href: "/dashboard" };
  if (!farm) {
    return (
      <Page title="Farm" parent={parent}>
        <Pending error={error} />
      </Page>
    );
  }
  const { assessment, well_boat: boat } = farm;
  const doubtful = assessment !== null && isOld(assessment);
  return (
    <Page title={farm.name} parent={parent}>
      <Sheet title={farm.name}>
        {error && (
          <Alert color="red" title="This may no longer be true">
            {error.message}
          </Alert>
        )}
        <Stack component="section" aria-label="Verdict" className={panels.banner} style={toneOf(farm.state)}>
          <div>
            <h2>
              <StateLabel state={farm.state} />
            </h2>
            <Story farm={farm} />
          </div>
          <Facts>
            {assessment && <DigestFacts digest={assessment.digest} doubtful={doubtful} />}
            <BoatFact farm={farm} />
          </Facts>
          <Actions farm={farm} />
        </Stack>
        {assessment && <Directions digest={assessment.digest} doubtful={doubtful} />}
        {boat && (
          <Section
            title="Well boat"
            about={
              <>
                The fastest current in which it may lie at the cage, by{" "}
                <Anchor component={Link} href={`/runs/${boat.run_id}`} inherit underline="always">
                  the study of {dateAndTime(boat.found_at)}
                </Anchor>
                .
              </>
            }
          >
            <Age found={boat} farm={farm} />
            <LimitTable limits={boat.limits} />
          </Section>
        )}
      </Sheet>
    </Page>
  );
}
