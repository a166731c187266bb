import { headingOf, ticksOf, UNCHECKED_NOTE, type Key } from "./colouring";
import { UNCHECKED_COLOUR } from "./loadColours";
import classes from "./Viewer.module.css";

/** One colour scale. */
export function Legend(key: Key) {
  return (
    <div>
      {headingOf(key)}
      <div className={classes.ramp} style={{ background: `linear-gradient(to right, ${key.colours.join()})` }} />
      <div className={classes.ticks}>
        {ticksOf(key).map((tick, k) => (
          <span key={k}>{tick}</span>
        ))}
      </div>
      {key.notes?.map((note) => (
        <div key={note} className={classes.note}>
          {note}
        </div>
      ))}
      {key.unchecked && (
        <div className={classes.note}>
          <span className={classes.swatch} style={{ background: UNCHECKED_COLOUR }} />
          {UNCHECKED_NOTE}
        </div>
      )}
    </div>
  );
}
