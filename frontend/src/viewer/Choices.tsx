import { Button } from "@mantine/core";
import classes from "./Viewer.module.css";

interface Props<Option> {
  label: string;
  options: readonly Option[];
  chosen: Option | null;
  onChoose: (option: Option) => void;
}

/** A row of buttons that lies over the picture. */
export function Choices<Option extends string>({ label, options, chosen, onChoose }: Props<Option>) {
  return (
    <div className={classes.buttons} role="group" aria-label={label}>
      {options.map((option) => (
        <Button
          key={option}
          size="compact-xs"
          h={26}
          px={9}
          variant={option === chosen ? "filled" : "subtle"}
          c="white"
          aria-pressed={option === chosen}
          onClick={() => onChoose(option)}
        >
          {option}
        </Button>
      ))}
    </div>
  );
}
