import { Checkbox, Group, NativeSelect, Table, Text, TextInput, UnstyledButton } from "@mantine/core";
import { IconArrowDown, IconArrowUp, IconSearch } from "@tabler/icons-react";
import { useState } from "react";
import { Meter } from "../shared/Legend";
import { Listing, NUMBER, SCREEN_ONLY, Section } from "../shared/Sheet";
import { useFirstRows } from "../shared/useFirstRows";
import { percent } from "../shared/utilisation";
import { CHECKS, LIMIT_STATES } from "../shared/words";
import { CaseLink, type CaseViews } from "./CaseLink";
import { caseLabel, measured, partName, type Component } from "./rows";

const ABOUT =
  "Each part in the case that governs it. “Load” and “Has” are before any factor, and “Needs” is the capacity that " +
  "would just pass. Utilisation is what it needs over what it has.";

// The utilisation comes second, so that a phone shows it without scrolling.
const COLUMNS = {
  Part: partName,
  Utilisation: (row) => row.utilisation,
  Type: (row) => row.type,
  Check: (row) => CHECKS[row.check],
  Case: (row) => row.case,
  Load: (row) => row.load,
  Needs: (row) => row.required_capacity,
  Has: (row) => row.capacity,
} satisfies Record<string, (row: Component) => string | number>;
type Column = keyof typeof COLUMNS;
const NUMERIC: Column[] = ["Load", "Needs", "Has", "Utilisation"];
const collator = new Intl.Collator("en", { numeric: true });

interface Order {
  column: Column;
  falling: boolean;
}

function sorted(rows: Component[], { column, falling }: Order): Component[] {
  return rows.toSorted((first, second) => {
    // Newtons and pascals cannot be compared, so each unit stays together.
    if (column !== "Utilisation" && NUMERIC.includes(column) && first.unit !== second.unit) {
      return collator.compare(second.unit, first.unit);
    }
    const [a, b] = [COLUMNS[column](first), COLUMNS[column](second)];
    return (falling ? -1 : 1) * (typeof a === "number" ? a - Number(b) : collator.compare(a, String(b)));
  });
}

function Head({ order, onOrder }: { order: Order; onOrder: (order: Order) => void }) {
  const Arrow = order.falling ? IconArrowDown : IconArrowUp;
  return (
    <Table.Thead>
      <Table.Tr>
        {(Object.keys(COLUMNS) as Column[]).map((column) => {
          const [active, numeric] = [column === order.column, NUMERIC.includes(column)];
          return (
            <Table.Th
              key={column}
              scope="col"
              className={numeric ? NUMBER : undefined}
              aria-sort={active ? (order.falling ? "descending" : "ascending") : undefined}
            >
              <UnstyledButton
                fz="inherit"
                fw="inherit"
                onClick={() => onOrder({ column, falling: active ? !order.falling : numeric })}
              >
                {column} {active && <Arrow size={12} aria-hidden />}
              </UnstyledButton>
            </Table.Th>
          );
        })}
      </Table.Tr>
    </Table.Thead>
  );
}

interface Props {
  rows: Component[];
  views: CaseViews;
  search: string;
  onSearch: (search: string) => void;
}

export function Checks({ rows, views, search, onSearch }: Props) {
  const [order, setOrder] = useState<Order>({ column: "Utilisation", falling: true });
  const [state, setState] = useState("");
  const [onlyOver, setOnlyOver] = useState(false);
  const wanted = search.trim().toLowerCase();
  const matching = rows.filter(
    (row) =>
      `${partName(row)} ${row.type} ${CHECKS[row.check]}`.toLowerCase().includes(wanted) &&
      (!state || row.limit_state === state) &&
      (!onlyOver || row.utilisation > 1),
  );
  const { shown, footer } = useFirstRows(sorted(matching, order));
  const states = [...new Set(rows.map((row) => row.limit_state))].map((value) => ({
    value,
    label: LIMIT_STATES[value],
  }));
  if (rows.length === 0) return <Section title="Utilisation by part" about="No part was checked." />;
  return (
    <Section title="Utilisation by part" about={ABOUT}>
      <Group gap="xs" mb="xs" className={SCREEN_ONLY}>
        <TextInput
          type="search"
          size="xs"
          aria-label="Search parts"
          placeholder="Part, type or check"
          leftSection={<IconSearch size={14} />}
          flex="0 1 260px"
          value={search}
          onChange={(event) => onSearch(event.target.value)}
        />
        <NativeSelect
          size="xs"
          aria-label="Limit state"
          data={[{ value: "", label: "All limit states" }, ...states]}
          value={state}
          onChange={(event) => setState(event.target.value)}
        />
        <Checkbox
          size="xs"
          label="Only those that fail"
          checked={onlyOver}
          onChange={(event) => setOnlyOver(event.target.checked)}
        />
      </Group>
      <Listing label="Checks" least={780}>
        <Head order={order} onOrder={setOrder} />
        <Table.Tbody>
          {shown.map((row) => (
            <Table.Tr key={`${partName(row)} ${row.check} ${row.limit_state}`}>
              <Table.Th scope="row">{partName(row)}</Table.Th>
              <Table.Td className={NUMBER} w={160}>
                <Group gap="xs" wrap="nowrap" justify="end">
                  <Text span inherit fw={600} c={row.utilisation > 1 ? "var(--fails)" : undefined}>
                    {percent(row.utilisation)}
                  </Text>
                  <div style={{ flex: "0 0 80px" }}>
                    <Meter utilisation={row.utilisation} />
                  </div>
                </Group>
              </Table.Td>
              <Table.Td>{row.type}</Table.Td>
              <Table.Td>{CHECKS[row.check]}</Table.Td>
              <Table.Td>
                <CaseLink name={row.case} views={views}>
                  {caseLabel(row.case)}, {LIMIT_STATES[row.limit_state].toLowerCase()}
                </CaseLink>
              </Table.Td>
              {[row.load, row.required_capacity, row.capacity].map((value, k) => (
                <Table.Td key={k} className={NUMBER}>
                  {measured(row, value)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Listing>
      {matching.length < rows.length && (
        <Text size="xs" c="dimmed" mt="xs" role="status">
          The filter leaves {matching.length} of {rows.length} checks.
        </Text>
      )}
      {footer}
    </Section>
  );
}
