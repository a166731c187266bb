const DAY = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium" });
const SECOND = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "medium" });

export function dayOf(time: string | null): string {
  return time ? DAY.format(new Date(time)) : "Never";
}

export function secondOf(time: string): string {
  return SECOND.format(new Date(time));
}
