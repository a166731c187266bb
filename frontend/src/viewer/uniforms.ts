import type { DataTexture, IUniform, Vector2, Vector4 } from "three";

/** What all parts' shaders share. They are declared in shaders/, or by the one part that reads them. */
export type Uniforms = {
  nodePositions: IUniform<DataTexture | null>;
  pixelAngle: IUniform<number>;
  grain: IUniform<DataTexture>;
  waveProfiles: IUniform<DataTexture>;
  waveLayouts: IUniform<Vector4[]>;
  waveTrains: IUniform<number>;
  waterLevel: IUniform<number>;
  siteCentre: IUniform<Vector2>;
  levelBed: IUniform<boolean>;
  bedDepths: IUniform<DataTexture | null>;
  waveAmplitude: IUniform<number>;
  seaDepth: IUniform<number>;
  viewDistance: IUniform<number>;
  modelScale: IUniform<number>;
  time: IUniform<number>;
  submerged: IUniform<boolean>;
  segments: IUniform<DataTexture | null>;
  elements: IUniform<DataTexture | null>;
};
