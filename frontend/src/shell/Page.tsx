import { Anchor, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { AccountMenu } from "./AccountMenu";
import { Logo } from "./Logo";
import { Navigation } from "./Navigation";
import classes from "./Page.module.css";
import { Welcome } from "./Welcome";

interface Props {
  title: string;
  parent?: { title: string; href: string };
  /** Beside the title. */
  status?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** The header that every page has, over a body that fills the window. */
export function Page({ title, parent, status, actions, children }: Props) {
  return (
    <div className={classes.page}>
      <title>{`${parent?.title ?? title} · Seapen`}</title>
      <header className={classes.header} data-busy={actions ? true : undefined}>
        <Anchor component={Link} href="/" underline="never" aria-label="Seapen: all designs">
          <Logo brief />
        </Anchor>
        <div className={classes.work}>
          <div className={classes.trail}>
            {parent && (
              <>
                <Anchor component={Link} href={parent.href} size="sm" truncate>
                  {parent.title}
                </Anchor>
                <Text c="dark.3">/</Text>
              </>
            )}
            <Text component="h1" size="sm" fw={600} truncate>
              {title}
            </Text>
            {status}
          </div>
          {actions}
        </div>
        <Navigation />
        <AccountMenu />
      </header>
      <Welcome />
      {/* It scrolls, so the keyboard must be able to reach it. */}
      <main className={classes.main} tabIndex={0}>
        {children}
      </main>
    </div>
  );
}
