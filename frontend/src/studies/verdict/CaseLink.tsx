import { Anchor } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Run, RunCase } from "../../api/types";

/** The address of each case's 3D view, by its name. One that was never simulated has none. */
export type CaseViews = Map<string, string>;

export function viewsOf(run: Run, cases: RunCase[]): CaseViews {
  const kept = run.results_expired ? [] : cases;
  return new Map(kept.map(({ name, number }) => [name, `/runs/${run.id}/cases/${number}`]));
}

export function CaseLink({ name, views, children }: { name: string; views: CaseViews; children: ReactNode }) {
  const href = views.get(name);
  if (!href) return <span title={name}>{children}</span>;
  return (
    <Anchor component={Link} href={href} inherit title={name}>
      {children}
    </Anchor>
  );
}
