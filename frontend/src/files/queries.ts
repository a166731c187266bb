import { keepPreviousData, queryOptions } from "@tanstack/react-query";
import { allPages } from "../api/allPages";
import { answer, api, designBody } from "../api/client";
import type { components, operations } from "../api/schema";

export type Schemas = components["schemas"];
export type Upload = Schemas["Upload"];
export type RecordOptions = NonNullable<operations["read_uploaded_record"]["parameters"]["query"]>;
export type SeabedOptions = NonNullable<operations["read_uploaded_seabed"]["parameters"]["query"]>;

/** One version of one of a project's files. */
export interface Stored {
  project: string;
  upload: Upload;
}

const ONE = "/api/v1/projects/{project_id}/uploads/{name}";

const pathOf = ({ project, upload }: Stored) => ({ project_id: project, name: upload.name });
const keyOf = ({ project, upload }: Stored) => ["upload", project, upload.name, upload.sha256];
// Reading a long record takes seconds, so it is not repeated unasked.
const KEPT = { staleTime: Infinity, placeholderData: keepPreviousData };

export function uploadsQuery(project: string) {
  return queryOptions({
    queryKey: ["uploads", project],
    queryFn: () =>
      allPages((after) =>
        answer(
          api.GET("/api/v1/projects/{project_id}/uploads", {
            params: { path: { project_id: project }, query: { after } },
          }),
        ),
      ),
  });
}

export function sendFile(project: string, file: File, kind: Upload["kind"], replace: boolean) {
  const headers = { "Content-Type": "application/octet-stream", ...(!replace && { "If-None-Match": "*" }) };
  const params = { path: { project_id: project, name: file.name }, query: { kind } };
  return answer(api.PUT(ONE, { ...designBody(file), headers, params }));
}

export function fetchFile(file: Stored) {
  return api.GET(ONE, { params: { path: pathOf(file) }, parseAs: "blob" });
}

export function deleteFile(file: Stored) {
  return answer(api.DELETE(ONE, { params: { path: pathOf(file) } }));
}

export function recordQuery(file: Stored, query: RecordOptions) {
  return queryOptions({
    queryKey: [...keyOf(file), "record", query],
    queryFn: ({ signal }) => answer(api.GET(`${ONE}/site-record`, { params: { path: pathOf(file), query }, signal })),
    ...KEPT,
  });
}

export function seabedQuery(file: Stored, query: SeabedOptions) {
  return queryOptions({
    queryKey: [...keyOf(file), "seabed", query],
    queryFn: ({ signal }) => answer(api.GET(`${ONE}/bathymetry`, { params: { path: pathOf(file), query }, signal })),
    ...KEPT,
  });
}

export function partsQuery(file: Stored) {
  return queryOptions({
    queryKey: [...keyOf(file), "parts"],
    queryFn: async () => (await answer(api.GET(`${ONE}/catalogue`, { params: { path: pathOf(file) } }))).items,
    staleTime: Infinity,
  });
}

/** Its first lines, or null if it is not text. */
export function openingQuery(file: Stored) {
  return queryOptions({
    queryKey: [...keyOf(file), "opening"],
    async queryFn() {
      const text = await (await answer(fetchFile(file))).slice(0, 8000).text();
      return text.includes("\0") ? null : text.split(/\r?\n/).slice(0, 60).join("\n");
    },
    staleTime: Infinity,
  });
}
