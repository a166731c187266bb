import { answer } from "../api/client";

export type FileRequest = Promise<{ data?: Blob; error?: unknown; response: Response }>;

/** Some browsers go on reading the file after the click has returned. */
const KEEP_MS = 60_000;

export function saveAs(file: Blob, name: string): void {
  const address = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), KEEP_MS);
}

/** Saves a file that the service sends, under its name. A plain link could not show a refusal. */
export async function saveFile(request: FileRequest): Promise<void> {
  const file = await answer(request);
  const disposition = (await request).response.headers.get("Content-Disposition") ?? "";
  const name = /filename\*=UTF-8''([^;]+)/.exec(disposition)?.[1] ?? "seapen";
  saveAs(file, decodeURIComponent(name));
}
