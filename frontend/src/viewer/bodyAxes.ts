import { Matrix4, Vector3 } from "three";
import type { Scene } from "../api/types";

type Body = Scene["bodies"][number];

/** From a body's own axes to the site's, when the nodes are at `positions`. */
export function bodyMatrix(body: Body, positions: Float32Array): Matrix4 {
  const [origin, ahead, port] = body.nodes.map((node) => new Vector3().fromArray(positions, 3 * node));
  for (const axis of [ahead, port]) axis.sub(origin).normalize();
  return new Matrix4().makeBasis(ahead, port, ahead.clone().cross(port)).setPosition(origin);
}

/** Takes a place in a body's own axes to the site's. */
export function bodyAxes(body: Body, positions: Float32Array): (place: number[]) => Vector3 {
  const matrix = bodyMatrix(body, positions);
  return (place) => new Vector3().fromArray(place).applyMatrix4(matrix);
}
