import createClient from "openapi-fetch";
import { ApiError } from "./ApiError";
import { queryClient, SESSION_KEY } from "./queryClient";
import type { paths } from "./schema";

/** The session's cookie goes with each request. The header shows that this page sent it, and not another site. */
export const api = createClient<paths>({
  baseUrl: new URL(".", location.href).href,
  headers: { "X-Requested-With": "Seapen" },
});

api.use({
  onResponse({ response, schemaPath }) {
    // The session may have ended, or an admin may have changed the user's role.
    if ([401, 403].includes(response.status) && schemaPath !== "/api/v1/session") {
      void queryClient.invalidateQueries({ queryKey: SESSION_KEY }, { cancelRefetch: false });
    }
  },
  onError: () => new ApiError(0),
});

/** The body of a successful answer. Anything else is thrown as an ApiError. */
export async function answer<Data>(
  request: Promise<{ data?: Data; error?: unknown; response: Response }>,
): Promise<Data> {
  const { data, error, response } = await request;
  if (data === undefined && response.status !== 204) throw new ApiError(response.status, error);
  return data as Data;
}

/** Request options that send a design untouched, so that its comments, line numbers and encoding survive. */
export function designBody(content: string | File) {
  return { body: "", bodySerializer: () => content, headers: { "Content-Type": "application/yaml" } };
}
