import { Select } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useInfiniteQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { DesignListItem } from "../api/types";
import { designListQuery } from "./queries";

interface Props {
  label: string;
  /** By default all of the user's. */
  project?: string;
  value: DesignListItem | null;
  onChange: (design: DesignListItem | null) => void;
}

/** Offers the latest designs, and asks the service for others as a name is typed. */
export function DesignSelect({ label, project, value, onChange }: Props) {
  const [typed, setTyped] = useState("");
  const [search] = useDebouncedValue(typed === value?.name ? "" : typed.replace(/\s+/g, " "), 200);
  const { data, error } = useInfiniteQuery(designListQuery({ project, search }));
  const found = data?.pages.at(0)?.items ?? [];
  const designs = value && !found.some(({ id }) => id === value.id) ? [value, ...found] : found;
  return (
    <Select
      label={label}
      placeholder="Choose a design, or type its name"
      searchable
      maxLength={200}
      searchValue={typed}
      onSearchChange={setTyped}
      filter={({ options }) => options}
      nothingFoundMessage={data ? "There is no such design." : "Loading…"}
      error={error?.message}
      data={designs.map(({ id, name }) => ({ value: id, label: name }))}
      value={value?.id ?? null}
      onChange={(chosen) => onChange(designs.find(({ id }) => id === chosen) ?? null)}
    />
  );
}
