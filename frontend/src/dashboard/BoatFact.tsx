import { Fact } from "../studies/shared/Facts";
import type { Farm } from "../studies/shared/types";
import { boatLimits } from "../studies/shared/words";
import { counted } from "../units/format";
import { isOld } from "./Story";

const MOST_SEAS = 3;

export function BoatFact({ farm: { well_boat: boat } }: { farm: Farm }) {
  if (!boat) return <Fact title="Well boat" value="No limits found yet" tone="none" />;
  const seas = boatLimits(boat.limits);
  const directions = counted(new Set(boat.limits.map((limit) => limit.bearing)).size, "direction");
  return (
    <Fact
      title="Well boat"
      value={isOld(boat) ? "Limits out of date" : `Limits for ${directions}`}
      tone={isOld(boat) ? "wary" : undefined}
    >
      {seas.slice(0, MOST_SEAS).map(([sea, words]) => (
        <div key={sea}>
          {sea}: {words}
        </div>
      ))}
      {seas.length > MOST_SEAS && `and ${counted(seas.length - MOST_SEAS, "more sea")}`}
    </Fact>
  );
}
