import { DataTexture, FloatType, RedFormat, RGBAFormat, RGFormat } from "three";

/** Texels in a row of the texture; `rowOf` in shaders/nodes.glsl has the same number. */
const WIDTH = 1024;
/** In place of NaN, which a shader cannot be relied on to recognise. */
const MISSING = -1e30;
const FORMATS = { 1: RedFormat, 2: RGFormat, 4: RGBAFormat } as const;

/** Numbers that shaders look up by index. Geometry holds only indices, so a frame is one small upload. */
export class FloatTable {
  readonly texture: DataTexture;
  private readonly values: Float32Array;

  constructor(
    private readonly rows: number,
    private readonly stride: 1 | 2 | 4,
  ) {
    const height = Math.max(1, Math.ceil(rows / WIDTH));
    this.values = new Float32Array(WIDTH * height * stride);
    this.texture = new DataTexture(this.values, WIDTH, height, FORMATS[stride], FloatType);
    this.texture.needsUpdate = true;
  }

  /** `source` holds so many `columns` of each row, from the column `first`. */
  write(source: Float32Array, first = 0, columns = 1): void {
    const { rows, stride, values } = this;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const value = source[row * columns + column];
        values[row * stride + first + column] = Number.isNaN(value) ? MISSING : value;
      }
    }
    this.texture.needsUpdate = true;
  }
}
