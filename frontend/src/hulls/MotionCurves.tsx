import { COLOURS } from "../plot/colours";
import { CurvePlot } from "../plot/CurvePlot";
import classes from "../plot/Plot.module.css";
import { largest } from "../summary/tables";
import { SHIFTS, TURNS, unitOfMotion } from "./motions";

/** Of a spectrum's peak, below which its tail is not drawn. */
const TAIL = 0.002;

interface Props {
  /** rad/s */
  frequencies: number[];
  /** In SI units and radians. */
  valuesOf: (motion: string) => number[];
  /** Spectra are in the square of a motion's unit, and RAOs in that unit for each metre of wave. */
  of: "spectra" | "RAOs";
}

/** A body's three shifts beside its three turns, against frequency. */
export function MotionCurves({ frequencies, valuesOf, of }: Props) {
  return (
    <div className={classes.curves}>
      {[SHIFTS, TURNS].map((motions) => {
        const { symbol, size } = unitOfMotion(motions[0]);
        const all = motions.map((motion) => valuesOf(motion).map((value) => value / size ** (of === "RAOs" ? 1 : 2)));
        const peak = largest(all.flat());
        const reaches = all.map((values) => values.findLastIndex((value) => value > TAIL * peak));
        const count = of === "spectra" && peak > 0 ? largest(reaches) + 2 : frequencies.length;
        const [first, ...others] = motions.map((name, k) => ({
          name,
          values: all[k].slice(0, count),
          colour: COLOURS[k],
        }));
        const shown = frequencies.slice(0, count);
        const label = of === "RAOs" ? `RAO (${symbol}/m)` : `Spectrum (${symbol === "m" ? "m" : "deg"}² s/rad)`;
        return (
          <CurvePlot
            key={symbol}
            x={{ label: "Frequency (rad/s)", values: shown, range: [0, largest(shown)] }}
            // A motion that the waves do not excite is only the solver's noise, which must not fill the plot.
            y={{ label, values: first.values, range: [0, Math.max(1.05 * peak, 1e-6)] }}
            name={first.name}
            colour={first.colour}
            others={others}
          />
        );
      })}
    </div>
  );
}
