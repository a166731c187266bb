import { Menu, UnstyledButton } from "@mantine/core";
import { blockOf, getIn, textOf, without, type Value } from "../document/values";
import { useForm, useValue, type FieldProps } from "./form";
import classes from "./Form.module.css";
import { Frame } from "./Frame";
import { cellNames, namesIn } from "./references";

/** A map of the grid, north up, on which a cell takes another cage type or none. */
export function CellsField(props: FieldProps) {
  const { path } = props;
  const { data, set, readOnly } = useForm();
  const grid = useValue(path.slice(0, -1));
  const cells = blockOf(useValue(path));
  const rows = cellNames(grid);
  const usual = getIn(grid, ["cage"]) ?? null;

  const choose = (cell: string, cage: Value) => {
    const next = cage === usual ? without(cells, [cell]) : { ...cells, [cell]: cage };
    set(path, Object.keys(next).length > 0 ? next : undefined);
  };
  const cellOf = (cell: string) => {
    const cage = cell in cells ? cells[cell] : usual;
    const content = textOf(cage) || "empty";
    return (
      <Menu key={cell} shadow="md" disabled={readOnly}>
        <Menu.Target>
          <UnstyledButton
            className={classes.cell}
            data-cage={cage === null ? "none" : cage === usual ? "usual" : "other"}
            aria-label={`${cell}: ${content}`}
            title={content}
          >
            {cell}
          </UnstyledButton>
        </Menu.Target>
        <Menu.Dropdown>
          {namesIn(data, "cage_types").map((name) => (
            <Menu.Item key={name} onClick={() => choose(cell, name)}>
              {name}
            </Menu.Item>
          ))}
          <Menu.Item onClick={() => choose(cell, null)}>Leave empty</Menu.Item>
        </Menu.Dropdown>
      </Menu>
    );
  };
  return (
    <Frame {...props} light>
      <div className={classes.cells} style={{ gridTemplateColumns: `repeat(${rows[0].length}, 34px)` }}>
        {rows.toReversed().flat().map(cellOf)}
      </div>
      <div className={classes.hint}>Choose a cell to change its cage. Dashed is empty, and yellow another type.</div>
    </Frame>
  );
}
