import { useLocalStorage } from "@mantine/hooks";
import type { Upload } from "./queries";

/** How this browser was told to read a file. Another version of the file is asked about afresh. */
export function useAnswers<Answers extends object>({ kind, sha256 }: Upload, none: Answers) {
  const key = `seapen.answers.${kind}.${sha256}`;
  return useLocalStorage({ key, defaultValue: none, getInitialValueInEffect: false });
}
