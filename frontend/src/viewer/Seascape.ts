import { Box3, Group, MathUtils, Mesh, Vector2, Vector3, type PerspectiveCamera } from "three";
import { trainsOf, type Scene } from "../api/types";
import { bedDepth } from "./bedDepth";
import { modelScale } from "./camera/subjects";
import { sharesOf } from "./colouring";
import { FloatTable } from "./FloatTable";
import { grainTexture } from "./grain";
import { backdrop } from "./parts/backdrop";
import { boxes } from "./parts/boxes";
import { brackets } from "./parts/brackets";
import { droppers } from "./parts/droppers";
import { hinges } from "./parts/hinges";
import { hulls } from "./parts/hulls";
import { lanternFloors, lanternSleeves } from "./parts/lanterns";
import { lines } from "./parts/lines";
import { nets } from "./parts/nets";
import { points } from "./parts/points";
import { relief } from "./parts/relief";
import { sea, shortCrestedMesh } from "./parts/sea";
import { shadows } from "./parts/shadows";
import { springs } from "./parts/springs";
import { tubes } from "./parts/tubes";
import { wash } from "./parts/wash";
import { UNCOLOURED, type Motion, type Scales } from "./pose";
import { elementCount, marksOf, segmentCount } from "./sceneParts";
import type { Uniforms } from "./uniforms";
import { WaveTrains } from "./WaveTrains";

const SOLIDS = [hulls, tubes, boxes, hinges, springs, brackets, points, lanternFloors, droppers];
/** In the order of drawing. Lines and nets come after the sea, so that its glare never hides them. */
const PARTS = [backdrop, ...SOLIDS, relief, shadows, sea, wash, lines, nets, lanternSleeves];

/** Everything in the picture, as three.js objects. Its shaders outlive a change of scene, as they are slow to build. */
export class Seascape {
  readonly root = new Group();
  /** m; x, y and z of each node as now drawn. */
  positions: Float32Array = new Float32Array();
  /** N in each segment as now drawn; 0 for the mesh as built. */
  tension: Float32Array = new Float32Array();

  private scene: Scene | null = null;
  private shortCrested = false;
  private built = new Float32Array();
  private unloaded = { tension: new Float32Array(), stress: new Float32Array() };
  private lit: string | null = null;
  private bedDepths = new FloatTable(0, 1);
  private nodes = new FloatTable(0, 4);
  private segments = new FloatTable(0, 2);
  private elements = new FloatTable(0, 1);
  private readonly waves = new WaveTrains();
  private readonly uniforms: Uniforms = {
    nodePositions: { value: null },
    pixelAngle: { value: 0 },
    grain: { value: grainTexture() },
    waveProfiles: { value: this.waves.texture },
    waveLayouts: { value: this.waves.layouts },
    waveTrains: { value: 0 },
    waterLevel: { value: 0 },
    siteCentre: { value: new Vector2() },
    levelBed: { value: true },
    bedDepths: { value: null },
    waveAmplitude: { value: 0 },
    seaDepth: { value: 1 },
    viewDistance: { value: 1 },
    modelScale: { value: 1 },
    time: { value: 0 },
    submerged: { value: false },
    segments: { value: null },
    elements: { value: null },
  };
  private readonly meshes = PARTS.map((part, order) => {
    const mesh = new Mesh(undefined, part.material(this.uniforms));
    mesh.renderOrder = order;
    // Only the shaders know where the vertices are.
    mesh.frustumCulled = false;
    this.root.add(mesh);
    return mesh;
  });

  setScene(scene: Scene): void {
    this.releaseScene();
    this.scene = scene;
    this.shortCrested = false;
    this.positions = this.built = Float32Array.from(scene.positions.flat());
    this.nodes = new FloatTable(scene.positions.length, 4);
    this.unloaded = { tension: new Float32Array(segmentCount(scene)), stress: new Float32Array(elementCount(scene)) };
    this.segments = new FloatTable(this.unloaded.tension.length, 2);
    this.elements = new FloatTable(this.unloaded.stress.length, 1);
    this.lit = null;
    this.uniforms.elements.value = this.elements.texture;
    this.uniforms.modelScale.value = modelScale(scene);
    this.bedDepths = new FloatTable(scene.positions.length, 1);
    this.uniforms.bedDepths.value = this.bedDepths.texture;
    this.uniforms.levelBed.value = !scene.seabed;
    this.uniforms.siteCentre.value.copy(new Box3().setFromArray(this.built).getCenter(new Vector3()));
    this.uniforms.nodePositions.value = this.nodes.texture;
    this.uniforms.segments.value = this.segments.texture;
    this.uniforms.seaDepth.value = scene.depth;
    this.meshes.forEach((mesh, k) => {
      mesh.geometry = PARTS[k].geometry(scene);
      mesh.visible = mesh.geometry.hasAttribute("position");
    });
  }

  setPose(motion: Motion | null, scales: Scales): void {
    // While a design is being edited, its pose may be that of an earlier mesh.
    const pose = motion?.pose?.position.length === this.built.length ? motion.pose : null;
    this.positions = pose?.position ?? this.built;
    this.nodes.write(this.positions, 0, 3);
    this.tension = (pose ?? this.unloaded).tension;
    const shares = pose ? sharesOf(pose, scales) : sharesOf(this.unloaded, UNCOLOURED);
    this.segments.write(shares.segments);
    this.elements.write(shares.elements);
    const shown = pose && motion;
    this.soundUnderNodes();
    this.waves.write(shown ? trainsOf(shown.timeline) : [], pose?.surface ?? new Float32Array());
    this.meshSea(this.waves.count > 1);
    this.uniforms.waveTrains.value = this.waves.count;
    this.uniforms.waterLevel.value = shown?.timeline.water_level ?? 0;
    this.uniforms.waveAmplitude.value = this.waves.amplitude;
    this.uniforms.time.value = shown?.poseTime ?? 0;
  }

  setHighlights(selected: readonly string[], hovered: string | null): void {
    const lit = JSON.stringify([selected, hovered]);
    if (!this.scene || lit === this.lit) return;
    this.lit = lit;
    const marks = marksOf(this.scene, selected, hovered);
    this.nodes.write(marks.nodes, 3);
    this.segments.write(marks.segments, 1);
  }

  setCamera(camera: PerspectiveCamera, viewDistance: number, heightInPixels: number): void {
    const { x, y, z } = camera.position;
    this.uniforms.submerged.value = z < this.uniforms.waterLevel.value + this.waves.elevationAt(x, y);
    this.uniforms.viewDistance.value = viewDistance;
    this.uniforms.pixelAngle.value = (2 * Math.tan(MathUtils.degToRad(camera.fov / 2))) / heightInPixels;
  }

  dispose(): void {
    this.releaseScene();
    for (const mesh of this.meshes) mesh.material.dispose();
    this.waves.texture.dispose();
    this.uniforms.grain.value.dispose();
  }

  /** For the lines' shadows. */
  private soundUnderNodes(): void {
    const { scene, positions } = this;
    if (!scene) return;
    const depths = new Float32Array(scene.positions.length);
    for (const { nodes } of scene.lines) {
      for (const node of nodes) depths[node] = bedDepth(scene, positions[3 * node], positions[3 * node + 1]);
    }
    this.bedDepths.write(depths);
  }

  /** A short-crested sea takes 30 times the triangles, so only such a case has them. */
  private meshSea(shortCrested: boolean): void {
    if (!this.scene || shortCrested === this.shortCrested) return;
    this.shortCrested = shortCrested;
    const mesh = this.meshes[PARTS.indexOf(sea)];
    mesh.geometry.dispose();
    mesh.geometry = shortCrested ? shortCrestedMesh() : sea.geometry(this.scene);
  }

  private releaseScene(): void {
    for (const mesh of this.meshes) mesh.geometry.dispose();
    this.nodes.texture.dispose();
    this.segments.texture.dispose();
    this.elements.texture.dispose();
    this.bedDepths.texture.dispose();
  }
}
