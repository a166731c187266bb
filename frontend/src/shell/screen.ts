import type { ReactNode } from "react";

/** A feature lists its screens as the default export of its own `screens.tsx`, where the application finds them. */
export interface Screen {
  path: string;
  render: (params: Record<string, string | undefined>) => ReactNode;
}
