import { Container } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { Page } from "../shell/Page";
import classes from "./AdminPage.module.css";

const TABS = {
  users: { label: "Users", href: "/admin" },
  projects: { label: "Projects", href: "/admin/projects" },
  webhooks: { label: "Webhooks", href: "/admin/webhooks" },
  audit: { label: "Audit trail", href: "/admin/audit" },
};

/** The frame of every page for admins. */
export function AdminPage({ tab, children }: { tab: keyof typeof TABS; children: ReactNode }) {
  return (
    <Page title={TABS[tab].label}>
      <Container py="md">
        <nav className={classes.tabs} aria-label="Admin">
          {Object.entries(TABS).map(([key, { label, href }]) => (
            <Link key={key} href={href} className={classes.tab} aria-current={key === tab ? "page" : undefined}>
              {label}
            </Link>
          ))}
        </nav>
        {children}
      </Container>
    </Page>
  );
}
