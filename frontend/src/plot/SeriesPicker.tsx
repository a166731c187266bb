import { NativeSelect } from "@mantine/core";
import { useMemo } from "react";
import type { SeriesName } from "./series";

interface Props {
  all: readonly SeriesName[];
  series: SeriesName;
  onChoose: (series: SeriesName) => void;
}

const partOf = ({ group, name }: SeriesName) => (name ? `${group}: ${name}` : group);

/** A part, and one of its quantities. The quantity stays, where the next part has it. */
export function SeriesPicker({ all, series, onChoose }: Props) {
  const parts = useMemo(() => [...new Set(all.map(partOf))], [all]);
  const ofPart = (part: string) => all.filter((each) => partOf(each) === part);
  const choose = (part: string, quantity: string) =>
    onChoose(ofPart(part).find((each) => each.quantity === quantity) ?? ofPart(part)[0]);
  return (
    <>
      <NativeSelect
        size="xs"
        maw={170}
        aria-label="Part"
        data={parts}
        value={partOf(series)}
        onChange={(event) => choose(event.currentTarget.value, series.quantity)}
      />
      <NativeSelect
        size="xs"
        aria-label="Quantity"
        data={ofPart(partOf(series)).map(({ quantity }) => quantity)}
        value={series.quantity}
        onChange={(event) => choose(partOf(series), event.currentTarget.value)}
      />
    </>
  );
}
