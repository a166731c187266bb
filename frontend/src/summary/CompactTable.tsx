import { Anchor, Table } from "@mantine/core";
import { useState } from "react";
import type { Peak } from "../runs/peaks";
import classes from "./Summary.module.css";
import type { Row, SummaryTable } from "./tables";

/** Before the table is opened out. */
const FIRST_ROWS = 6;

interface Props {
  table: SummaryTable;
  canChoose?: (row: Row) => boolean;
  isChosen?: (row: Row) => boolean;
  onChoose?: (row: Row) => void;
  onPeak?: (row: Row, peak: Peak) => void;
}

export function CompactTable({ table: { title, columns, rows }, canChoose, isChosen, onChoose, onPeak }: Props) {
  const [open, setOpen] = useState(false);
  if (rows.length === 0) return null;
  const folds = rows.length > FIRST_ROWS + 1;
  const shown = folds && !open ? rows.filter((row, k) => k < FIRST_ROWS || isChosen?.(row)) : rows;
  return (
    <div>
      <Table aria-label={title} className={classes.table} fz="xs" verticalSpacing={3} horizontalSpacing={6}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{title}</Table.Th>
            {columns.map((column) => (
              <Table.Th key={column} ta="right" c="dimmed" fw={500}>
                {column}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {shown.map((row) => (
            <Table.Tr key={row.name} data-chosen={isChosen?.(row) ? "" : undefined}>
              <Table.Td>
                {canChoose?.(row) ? (
                  <Anchor component="button" inherit aria-pressed={isChosen?.(row)} onClick={() => onChoose?.(row)}>
                    {row.name}
                  </Anchor>
                ) : (
                  row.name
                )}
              </Table.Td>
              {row.cells.map((cell, k) => (
                <Table.Td key={k} className={classes.figure}>
                  {typeof cell === "string" ? (
                    cell
                  ) : onPeak ? (
                    <button type="button" title="Go to this moment" onClick={() => onPeak(row, cell.peak)}>
                      {cell.text}
                    </button>
                  ) : (
                    cell.text
                  )}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {folds && (
        <Anchor component="button" size="xs" c="dimmed" px={6} onClick={() => setOpen(!open)}>
          {open ? "Show fewer" : `Show all ${rows.length}`}
        </Anchor>
      )}
    </div>
  );
}
