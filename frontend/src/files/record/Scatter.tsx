import { Key } from "../Chart";
import type { Schemas } from "../queries";
import { Section } from "../Section";
import { nameOf } from "./quantities";
import classes from "./Scatter.module.css";

/** By the number of a count's digits. All are dark enough for light text. */
const SHADES = ["#173646", "#174a5e", "#135e75", "#0b7285"];

export function Scatter({ table }: { table: Schemas["ScatterTable"] }) {
  const span = (edges: number[], k: number) => edges.slice(k, k + 2).join("–");
  const shade = (count: number) => (count ? SHADES[Math.min(String(count).length, SHADES.length) - 1] : undefined);
  const about = `Sea states by significant wave height in m (rows), and ${nameOf(table.period).toLowerCase()} in s.`;
  return (
    <Section title="Scatter table" about={about}>
      <div role="group" aria-label="Sea states" tabIndex={0} className={classes.scatter}>
        <table>
          <thead>
            <tr>
              <th scope="col">Hs, m</th>
              {table.period_edges.slice(1).map((edge, k) => (
                <th key={edge} scope="col">
                  {span(table.period_edges, k)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.counts.map((counts, row) => (
              <tr key={row}>
                <th scope="row">{span(table.hs_edges, row)}</th>
                {counts.map((count, k) => (
                  <td key={k} style={{ background: shade(count) }}>
                    {count || ""}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Key title="Sea states" items={SHADES.map((colour, k) => [colour, `${10 ** k} or more`])} />
    </Section>
  );
}
