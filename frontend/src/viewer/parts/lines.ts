import { PLAIN } from "../colouring";
import { partMaterial } from "./material";
import { MeshBuilder } from "./MeshBuilder";
import type { Part } from "./part";
import { loadColour } from "./ramp";

/** The least width on the screen. Chain is drawn heavier, so that a leg's sections can be told apart. */
const PIXELS = { rope: 2.8, chain: 4.2, sling: 1.1, overLanterns: 1.5 };
/** In place of a segment's number, for slings, which have no tension in the frames. */
const NONE = -2;

const varyings = /* glsl */ `
  varying vec3 point;
  varying vec3 colour;
  varying float across; // -1 to 1 over the line itself, and beyond that over its halo
  varying float halfWidth; // pixels, of the line itself
  varying float halo;
`;

const vertexShader = /* glsl */ `
  ${loadColour}
  attribute vec3 nodes; // before, here, after
  attribute float segment;

  // A ribbon that faces the camera. position is the side, the diameter and the least pixels.
  void main() {
    vec3 centre = nodeAt(nodes.y);
    vec3 tangent = unit(nodeAt(nodes.z) - centre) + unit(centre - nodeAt(nodes.x));
    float pixel = pixelSize(centre);
    // Far lines thin a little, which keeps the sense of depth and stops a large farm's from hiding its cages.
    float nearness = clamp(pow(0.14 / pixel, 0.3), 0.66, 1.2);
    vec2 state = segment < 0.0 ? vec2(${PLAIN}.0, 0.0) : segmentAt(segment);
    halo = state.y;
    halfWidth = 0.5 * max(position.y / pixel, position.z * nearness) + halo;
    float reach = halfWidth + 0.5 + 6.0 * halo;
    across = position.x * reach / halfWidth;
    point = centre + position.x * reach * pixel * unit(cross(tangent, centre - cameraPosition));
    colour = loadColour(state.x, vec3(0.42, 0.66, 0.70));
    gl_Position = hasBroken(segment) ? NOWHERE : project(point);
  }
`;

const fragmentShader = /* glsl */ `
  void main() {
    float outside = (abs(across) - 1.0) * halfWidth;
    float body = 1.0 - smoothstep(-0.5, 0.5, outside);
    float glow = halo * (1.0 - smoothstep(1.0, 0.5 + 6.0 * max(halo, 0.1), outside));
    vec3 rounded = colour * (1.0 - 0.3 * min(across * across, 1.0));
    // Water dims a line only a little and does not tint it, as its colour is a measurement.
    float seen = mix(0.6 + 0.4 * clarity(point), 1.0, halo);
    gl_FragColor = vec4(mix(GLOW, rounded, halo > 0.0 ? body : 1.0), max(body * seen, 0.8 * glow));
  }
`;

/** Mooring lines, coloured by their load, and the slings under the nets. */
export const lines: Part = {
  geometry(scene) {
    const mesh = new MeshBuilder<"nodes" | "segment">();
    const addSegment = (nodes: readonly number[], k: number, diameter: number, pixels: number, segment: number) =>
      mesh.addSheet(2, 2, (end, side) => ({
        position: [2 * side - 1, diameter, pixels],
        nodes: [nodes[Math.max(k + end - 1, 0)], nodes[k + end], nodes[Math.min(k + end + 1, nodes.length - 1)]],
        segment: [segment],
      }));
    for (const sling of scene.slings) addSegment(sling, 0, 0, PIXELS.sling, NONE);
    // A raft's ropes lie so close together that at the usual width they would hide its lanterns.
    const tops = new Set(scene.crops.filter((crop) => crop.kind === "lantern").map((crop) => crop.nodes[0]));
    for (const line of scene.lines) {
      const rope = line.nodes.some((node) => tops.has(node)) ? PIXELS.overLanterns : PIXELS.rope;
      line.diameters.forEach((diameter, k) => {
        const pixels = line.materials[k] === "chain" ? PIXELS.chain : rope;
        addSegment(line.nodes, k, diameter, pixels, line.first_segment + k);
      });
    }
    return mesh.build();
  },
  material: (uniforms) => partMaterial(uniforms, { varyings, vertexShader, fragmentShader }, { transparent: true }),
};
