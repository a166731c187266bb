import classes from "./Sheet.module.css";
import { BANDS, colourOf, UNKNOWN } from "./utilisation";

export function Legend({ title, entries }: { title: string; entries: { colour: string; label: string }[] }) {
  return (
    <p className={classes.legend}>
      <span>{title}</span>
      {entries.map(({ colour, label }) => (
        <span key={label}>
          <i style={{ background: colour }} />
          {label}
        </span>
      ))}
    </p>
  );
}

/** `grey` says what has no colour. */
export function UtilisationLegend({ grey }: { grey: string }) {
  return <Legend title="Capacity used:" entries={[...BANDS, { colour: UNKNOWN, label: grey }]} />;
}

/** A bar with a mark at 100 %. It only repeats the number beside it. */
export function Meter({ utilisation, doubtful = false }: { utilisation: number; doubtful?: boolean }) {
  const background = doubtful && utilisation <= 1 ? UNKNOWN : colourOf(utilisation);
  return (
    <span className={classes.meter} aria-hidden>
      <i style={{ width: `${Math.min(100, 80 * utilisation)}%`, background }} />
    </span>
  );
}
