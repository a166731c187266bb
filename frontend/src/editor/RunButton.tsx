import { Button, Checkbox, NativeSelect, Popover, ScrollArea, Stack } from "@mantine/core";
import { IconChevronDown, IconPlayerPlayFilled } from "@tabler/icons-react";
import { useState } from "react";
import type { Integrator } from "../api/types";
import { counted } from "../units/format";

const INTEGRATORS = [
  { value: "", label: "As each case says, or the cheaper" },
  { value: "explicit", label: "Explicit" },
  { value: "implicit", label: "Implicit" },
];

export interface RunChoice {
  /** Without them every case is run, even one typed since the list was read. */
  cases?: string[];
  integrator?: Integrator;
}

interface Props {
  cases: string[];
  savesFirst: boolean;
  disabled: boolean;
  loading: boolean;
  onRun: (choice: RunChoice) => void;
}

export function RunButton({ cases, savesFirst, disabled, loading, onRun }: Props) {
  // Remembering those left out lets a newly typed case run without being ticked.
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const [integrator, setIntegrator] = useState<Integrator | "">("");
  const chosen = cases.filter((name) => !leftOut.includes(name));
  const all = chosen.length === cases.length;
  return (
    <Button.Group>
      <Button
        size="xs"
        leftSection={<IconPlayerPlayFilled size={14} />}
        disabled={disabled || chosen.length === 0}
        loading={loading}
        onClick={() => onRun({ cases: all ? undefined : chosen, integrator: integrator || undefined })}
      >
        {savesFirst ? "Save and run" : "Run"} {cases.length > 0 && counted(chosen.length, "case")}
        {integrator && `, ${integrator}`}
      </Button>
      <Popover position="bottom-end" shadow="md" trapFocus returnFocus>
        <Popover.Target>
          <Button size="xs" px={6} ml={1} aria-label="Choose cases" disabled={cases.length === 0}>
            <IconChevronDown size={16} />
          </Button>
        </Popover.Target>
        <Popover.Dropdown miw={200} maw={360}>
          <Checkbox
            label="All cases"
            fw={600}
            mb="sm"
            checked={all}
            indeterminate={!all && chosen.length > 0}
            onChange={() => setLeftOut(all ? cases : [])}
          />
          <Checkbox.Group
            value={chosen}
            onChange={(ticked) => setLeftOut(cases.filter((name) => !ticked.includes(name)))}
          >
            <ScrollArea.Autosize mah="60dvh">
              <Stack gap="xs">
                {cases.map((name) => (
                  <Checkbox key={name} value={name} label={name} />
                ))}
              </Stack>
            </ScrollArea.Autosize>
          </Checkbox.Group>
          <NativeSelect
            label="Integrator"
            size="xs"
            mt="sm"
            data={INTEGRATORS}
            value={integrator}
            onChange={(event) => setIntegrator(event.currentTarget.value as Integrator | "")}
          />
        </Popover.Dropdown>
      </Popover>
    </Button.Group>
  );
}
