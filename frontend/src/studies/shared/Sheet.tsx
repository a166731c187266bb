import { Table } from "@mantine/core";
import { useId, type ReactNode } from "react";
import { dateAndTime } from "../../units/format";
import classes from "./Sheet.module.css";

export const SCREEN_ONLY = classes.screenOnly;
export const NUMBER = classes.number;

/** The body of a page that may be printed. On paper it carries its own `title`, since the page's header is left off. */
export function Sheet({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className={classes.sheet}>
      <div className={classes.paperOnly}>
        <b style={{ fontSize: "1.5rem" }}>{title}</b>
        <p className={classes.about}>Seapen, {dateAndTime(new Date().toISOString())}</p>
      </div>
      {children}
    </div>
  );
}

export function Section({ title, about, children }: { title: string; about?: ReactNode; children?: ReactNode }) {
  const id = useId();
  return (
    <section className={classes.section} aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {about && <p className={classes.about}>{about}</p>}
      {children && <div className={classes.body}>{children}</div>}
    </section>
  );
}

/** Scrolls sideways on a phone, by keyboard too. */
export function Listing({ label, least, children }: { label: string; least?: number; children: ReactNode }) {
  return (
    <div className={classes.scroll} tabIndex={0} role="group" aria-label={`${label}, scrolling`}>
      <Table aria-label={label} miw={least} verticalSpacing={6} horizontalSpacing={8}>
        {children}
      </Table>
    </div>
  );
}

/** A heading that starts with ">" is over numbers, and stands to the right. */
export function Headings({ of }: { of: string[] }) {
  return (
    <Table.Thead>
      <Table.Tr>
        {of.map((heading, k) => (
          <Table.Th key={k} scope="col" className={heading.startsWith(">") ? NUMBER : undefined}>
            {heading.replace(/^>/, "")}
          </Table.Th>
        ))}
      </Table.Tr>
    </Table.Thead>
  );
}
