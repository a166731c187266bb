import { Checkbox, Group, NativeSelect, NumberInput, Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "../../api/client";
import { Pending } from "../../shell/Pending";
import { seabedQuery, type SeabedOptions, type Stored } from "../queries";
import { Section, Warnings } from "../Section";
import { useAnswers } from "../useAnswers";
import { UseInDesign } from "../UseInDesign";
import { inPageWords, Unreadable } from "../wording";
import { DepthMap } from "./DepthMap";

const NONE: SeabedOptions = {};
const COORDINATES = [
  { value: "metres", label: "Metres east and north" },
  { value: "degrees", label: "Longitude and latitude" },
];
const VALUES = [
  { value: "", label: "By their sign" },
  { value: "depth", label: "Depths, positive down" },
  { value: "elevation", label: "Elevations, positive up" },
];

export function SeabedView(file: Stored) {
  const [options, setOptions] = useAnswers(file.upload, NONE);
  const { data: map, error, isFetching } = useQuery(seabedQuery(file, options));
  const [placing, setPlacing] = useState(false);
  const [typed, setTyped] = useState<{ latitude?: number | string; longitude?: number | string }>({});
  const place = map?.origin && { ...map.origin, ...typed };
  const set = (key: keyof SeabedOptions, value: string) => setOptions({ ...options, [key]: value || undefined });
  const save = (id: string) => {
    // An empty field is sent as null, which the service refuses, and not as 0.
    const degrees = (value: number | string) => (value === "" ? NaN : Number(value));
    const origin = place && placing ? { latitude: degrees(place.latitude), longitude: degrees(place.longitude) } : null;
    const body = { coordinates: "metres" as const, ...options, upload: file.upload.name, origin };
    return answer(api.POST("/api/v1/designs/{design_id}/site/seabed", { params: { path: { design_id: id } }, body }));
  };

  return (
    <Stack>
      <Group gap="sm" align="end">
        <UseInDesign
          project={file.project}
          effect="These soundings become the design's seabed."
          disabled={!map || isFetching}
          save={save}
        >
          {place && (
            <Checkbox
              label="Say where the design lies"
              description="Needed unless its site already has a latitude and longitude."
              checked={placing}
              onChange={(event) => setPlacing(event.currentTarget.checked)}
            />
          )}
          {place && placing && (
            <Group grow>
              <NumberInput
                label="Latitude, ° north"
                required
                hideControls
                value={place.latitude}
                onChange={(latitude) => setTyped({ ...typed, latitude })}
              />
              <NumberInput
                label="Longitude, ° east"
                required
                hideControls
                value={place.longitude}
                onChange={(longitude) => setTyped({ ...typed, longitude })}
              />
            </Group>
          )}
        </UseInDesign>
        <NativeSelect
          label="Coordinates"
          data={COORDINATES}
          value={options.coordinates ?? "metres"}
          onChange={(event) => set("coordinates", event.currentTarget.value)}
        />
        <NativeSelect
          label="Values"
          data={VALUES}
          value={options.values ?? ""}
          onChange={(event) => set("values", event.currentTarget.value)}
        />
      </Group>
      <Unreadable title="This cannot be read as bathymetry" error={error} />
      {!map && !error && <Pending />}
      {map && (
        <>
          <Warnings title="Notes" items={map.notes.map(inPageWords)} />
          <Section
            title="Depth map"
            about="North is up. Beyond the soundings the bed is taken as level with their edge."
          >
            <DepthMap map={map} />
          </Section>
        </>
      )}
    </Stack>
  );
}
