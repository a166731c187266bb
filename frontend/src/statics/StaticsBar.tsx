import { Anchor, Loader, NativeSelect, Slider, Switch, UnstyledButton } from "@mantine/core";
import { bearing, counted, significant, unitFor, withUnit } from "../units/format";
import classes from "./Statics.module.css";
import type { LiveStatics } from "./useLiveStatics";

const FASTEST = 2; // m/s

interface Props {
  statics: LiveStatics;
  cases: string[];
  /** By its name in the scene. */
  onPick: (part: string) => void;
}

/** The weather of the live statics, and the loads that it gives. */
export function StaticsBar({ statics, cases, onPick }: Props) {
  const { on, weather, setWeather } = statics;
  const [speed, towards] = [`${weather.speed.toFixed(2)} m/s`, bearing(((90 - weather.towards) * Math.PI) / 180)];
  const slider = { size: "sm", label: null, flex: 1 };
  return (
    <section className={classes.statics} aria-label="Live statics">
      <div className={classes.controls}>
        <Switch
          size="xs"
          label="Live statics"
          checked={on}
          onChange={(event) => statics.setOn(event.currentTarget.checked)}
        />
        <NativeSelect
          size="xs"
          w={150}
          aria-label="Weather"
          data={[
            { value: "", label: "A steady current" },
            ...cases.map((value) => ({ value, label: `Case: ${value}` })),
          ]}
          value={weather.case ?? ""}
          onChange={(event) => setWeather({ case: event.currentTarget.value || null })}
        />
        {weather.case === null && (
          <>
            <div className={classes.slider}>
              <span>Speed {speed}</span>
              <Slider
                {...slider}
                thumbLabel="Current speed, in m/s"
                max={FASTEST}
                step={0.05}
                value={weather.speed}
                onChange={(value) => setWeather({ speed: value })}
              />
            </div>
            <div className={classes.slider}>
              <span>Towards {towards}</span>
              <Slider
                {...slider}
                thumbLabel="Bearing that the current flows towards, in degrees"
                max={355}
                step={5}
                value={weather.towards}
                onChange={(value) => setWeather({ towards: value })}
              />
            </div>
          </>
        )}
      </div>
      {on && <Loads statics={statics} onPick={onPick} />}
    </section>
  );
}

function Loads({ statics: { result, solving, error, retry }, onPick }: Omit<Props, "cases">) {
  const load = (label: string, value: string, part: string | null) => (
    <UnstyledButton key={label} className={classes.load} disabled={!part} onClick={() => part && onPick(part)}>
      <span>{label}</span> <b>{value}</b> <span>{part}</span>
    </UnstyledButton>
  );
  const worst = result?.parts.at(0);
  const failure = error?.message ?? result?.failure;
  return (
    <div className={classes.results} role="group" aria-label="Loads" aria-busy={solving}>
      {solving && <Loader size={14} className={classes.busy} role="img" aria-label="Solving" />}
      {failure ? (
        <div role="alert" className={classes.failure}>
          {failure}{" "}
          {error && (
            <Anchor component="button" inherit underline="always" onClick={retry}>
              Try again
            </Anchor>
          )}
        </div>
      ) : result ? (
        <div className={classes.loads}>
          {worst && load("Utilisation, no safety factors", `${significant(100 * worst.utilisation)} %`, worst.name)}
          {result.loads.map(({ label, value, unit, part }) => load(label, withUnit(value, unitFor(unit, value)), part))}
        </div>
      ) : (
        <div className={classes.words}>
          {solving ? "Solving…" : "The loads are shown once the design has no problems."}
        </div>
      )}
      {result && result.warnings.length > 0 && (
        <details className={classes.warnings}>
          <summary>{counted(result.warnings.length, "warning")}</summary>
          {result.warnings.map((warning) => (
            <div key={warning}>{warning}</div>
          ))}
        </details>
      )}
    </div>
  );
}
