import { dateAndTime } from "../units/format";

export function whoAndWhen({ author, saved_at: savedAt }: { author: string | null; saved_at: string }): string {
  return author ? `${author}, ${dateAndTime(savedAt)}` : dateAndTime(savedAt);
}
