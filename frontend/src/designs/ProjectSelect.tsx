import { NativeSelect, type NativeSelectProps } from "@mantine/core";
import { useProjects } from "../sign-in/useProjects";

interface Props extends Omit<NativeSelectProps, "data" | "onChange"> {
  onChange: (project: string) => void;
}

/** Nothing for somebody who has only one project. */
export function ProjectSelect({ onChange, ...rest }: Props) {
  const data = useProjects().map(({ id, name }) => ({ value: id, label: name }));
  if (data.length < 2) return null;
  return (
    <NativeSelect label="Project" data={data} onChange={(event) => onChange(event.currentTarget.value)} {...rest} />
  );
}
