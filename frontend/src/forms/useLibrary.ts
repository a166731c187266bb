import { useQueries, useQuery } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { listOf, type Block } from "../document/values";
import { partsQuery, uploadsQuery } from "../files/queries";
import type { CatalogueEntry, Library } from "./library";
import { designShape } from "./shapes";

async function fetchStandard() {
  const [schema, catalogue, ruleSets] = await Promise.all([
    answer(api.GET("/api/v1/design-schema")),
    answer(api.GET("/api/v1/catalogue")),
    answer(api.GET("/api/v1/rule-sets")),
  ]);
  return {
    shape: designShape(schema),
    entries: catalogue.items,
    ruleSets: new Map(ruleSets.items.map(({ name, title }) => [name, title])),
  };
}

/** The schema, the catalogue with the design's own parts, and the project's files. */
export function useLibrary(project: string, data: Block): { library?: Library; error: Error | null } {
  const standard = useQuery({ queryKey: ["library"], queryFn: fetchStandard, staleTime: Infinity });
  const { data: files = [] } = useQuery(uploadsQuery(project));
  const own = useQueries({
    queries: files
      .filter(({ name }) => listOf(data.catalogues).includes(name))
      .map((upload) => partsQuery({ project, upload })),
  });
  if (!standard.data) return { error: standard.error };
  const { shape, entries, ruleSets } = standard.data;
  const all = [...entries, ...own.flatMap((parts) => parts.data ?? [])] as CatalogueEntry[];
  return { library: { shape, ruleSets, files, catalogue: new Map(all.map((each) => [each.name, each])) }, error: null };
}
