import { Text, TextInput, type TextInputProps } from "@mantine/core";

interface Props extends Omit<TextInputProps, "value" | "onChange"> {
  unit: string;
  value: string;
  onChange: (value: string) => void;
}

/** The browser refuses a form while one is out of range, and never corrects it unasked. */
export function NumberField({ unit, onChange, ...rest }: Props) {
  return (
    <TextInput
      type="number"
      step="any"
      withAsterisk={false}
      rightSection={
        <Text span size="xs" c="dimmed">
          {unit}
        </Text>
      }
      rightSectionWidth={14 + 7 * unit.length}
      rightSectionPointerEvents="none"
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}
