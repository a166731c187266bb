import { TextInput, type TextInputProps } from "@mantine/core";
import { useState } from "react";

interface Props extends Omit<TextInputProps, "value" | "onChange"> {
  value: string;
  /** For each key pressed. It gives the `value` that the text will become, or undefined if it is not yet one. */
  onType?: (text: string) => string | undefined;
  /** On Enter, or on leaving, with text that `onType` did not take. */
  onFinish: (text: string) => void;
}

/** A text box that keeps what is half typed, such as `1.` or `-`, until its value is changed from elsewhere. */
export function Entry({ value, onType, onFinish, onKeyDown, ...rest }: Props) {
  const [typed, setTyped] = useState<{ text: string; value: string; taken: boolean } | null>(null);
  if (typed && typed.value !== value) setTyped(null);
  const finish = () => {
    if (typed && !typed.taken && typed.text !== value) onFinish(typed.text);
    setTyped(null);
  };
  return (
    <TextInput
      size="xs"
      autoComplete="off"
      spellCheck={false}
      {...rest}
      value={typed?.text ?? value}
      onChange={({ currentTarget: { value: text } }) => {
        const next = onType?.(text);
        setTyped({ text, value: next ?? value, taken: next !== undefined });
      }}
      onBlur={finish}
      onKeyDown={(event) => {
        // Ctrl+S must save what the box shows.
        if (event.key === "Enter" || (event.key === "s" && (event.ctrlKey || event.metaKey))) finish();
        if (event.key === "Escape") setTyped(null);
        onKeyDown?.(event);
      }}
    />
  );
}
