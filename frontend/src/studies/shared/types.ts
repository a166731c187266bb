import type { components } from "../../api/schema";

export type Schemas = components["schemas"];

export type BoatLimit = Schemas["BoatLimit"];
export type Check = Schemas["Component"]["check"];
export type Digest = Schemas["VerdictDigest"];
export type DirectionMargin = Schemas["DirectionMargin"];
export type Farm = Schemas["Farm"];
export type FarmState = Farm["state"];
export type FatigueLife = Schemas["FatigueLife"];
export type LimitState = Schemas["Component"]["limit_state"];
export type StudyOptions = Schemas["StudyOptions"];
export type Verdict = Schemas["Verdict"];
export type RunItem = Schemas["RunItem"];
export type RunKind = RunItem["kind"];
