import { Anchor, Button, Group } from "@mantine/core";
import { Link } from "wouter";
import { useCanEdit } from "../sign-in/useCanEdit";
import { compass } from "../studies/shared/compass";
import { DigestFacts, Facts } from "../studies/shared/Facts";
import panels from "../studies/shared/Finding.module.css";
import { MarginRose } from "../studies/shared/MarginRose";
import { ReportButton } from "../studies/shared/ReportButton";
import { SCREEN_ONLY } from "../studies/shared/Sheet";
import { StateLabel } from "../studies/shared/StateLabel";
import { toneOf } from "../studies/shared/states";
import type { DirectionMargin, Farm } from "../studies/shared/types";
import { directionMargin, directionsOf, worstDirection } from "../studies/shared/words";
import { BoatFact } from "./BoatFact";
import classes from "./Dashboard.module.css";
import { isOld, Story } from "./Story";

function Rose({ directions, doubtful }: { directions: DirectionMargin[]; doubtful: boolean }) {
  const worst = worstDirection(directions);
  if (!worst) return <p className={classes.rose}>Not checked by weather direction</p>;
  return (
    <figure className={classes.rose}>
      <MarginRose directions={directions} size={116} doubtful={doubtful} />
      {directions.every((each) => each.utilisation === null && !each.adrift) ? (
        <figcaption>No margin is known</figcaption>
      ) : (
        <figcaption>
          {directions.length > 1 ? "Worst" : "Checked only"} from the {compass(worst.bearing)}:{" "}
          <b>{directionMargin(worst)}</b>
          {doubtful && ", when checked"}
        </figcaption>
      )}
    </figure>
  );
}

export function FarmCard({ farm }: { farm: Farm }) {
  const { assessment, state } = farm;
  const doubtful = assessment !== null && isOld(assessment);
  const mayAssess = useCanEdit() && (!assessment || doubtful);
  return (
    <article
      className={`${panels.panel} ${classes.farm}`}
      style={toneOf(state)}
      aria-label={farm.name}
      data-bare={!assessment || undefined}
    >
      <div className={classes.story}>
        <Group justify="space-between" gap="4px 12px">
          <Group gap="0 12px" miw={0}>
            <StateLabel state={state} />
            <h2 className={classes.name}>
              <Anchor component={Link} href={`/dashboard/${farm.id}`} inherit c="var(--ink)">
                {farm.name}
              </Anchor>
            </h2>
          </Group>
          <Group gap="xs" className={SCREEN_ONLY}>
            {mayAssess && (
              <Button component={Link} href={`/designs/${farm.id}/studies`} size="xs" variant="default">
                Assess
              </Button>
            )}
            {assessment && <ReportButton runId={assessment.run_id} variant="default" />}
          </Group>
        </Group>
        <Story farm={farm} />
      </div>
      {(assessment ?? farm.well_boat) && (
        <div className={classes.facts}>
          <Facts>
            {assessment && <DigestFacts digest={assessment.digest} doubtful={doubtful} />}
            <BoatFact farm={farm} />
          </Facts>
        </div>
      )}
      {assessment && <Rose directions={directionsOf(assessment.digest)} doubtful={doubtful} />}
    </article>
  );
}
