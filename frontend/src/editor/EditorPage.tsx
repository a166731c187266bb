import { useQuery } from "@tanstack/react-query";
import { designQuery } from "../designs/queries";
import { Page } from "../shell/Page";
import { Pending } from "../shell/Pending";
import { Editor } from "./Editor";

export function EditorPage({ designId }: { designId: string }) {
  // Coming back from another tab, where a site record may just have been saved into it.
  const { data: latest, error } = useQuery({ ...designQuery(designId), refetchOnWindowFocus: "always" });
  if (latest) return <Editor latest={latest} />;
  return (
    <Page title="Design">
      <Pending error={error} />
    </Page>
  );
}
