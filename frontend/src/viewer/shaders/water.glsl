// Light, sky and water, shared by every part. Colours are as displayed, so a line's matches the legend's.
uniform sampler2D grain;
const int MOST_TRAINS = 16;
uniform sampler2D waveProfiles;
uniform vec4 waveLayouts[MOST_TRAINS];
uniform int waveTrains;
uniform float waterLevel;
uniform vec2 siteCentre;
uniform float seaDepth;
uniform float viewDistance; // from the camera to what it orbits
uniform float modelScale; // below 1 for a model in a basin, whose ripples and foam must be as small as it is
uniform float time;
uniform bool submerged;

const vec3 SUN = vec3(0.8586, 0.3821, 0.3420);
const vec3 SUNLIGHT = vec3(1.0, 0.95, 0.84);
const vec3 GLOW = vec3(0.35, 0.95, 1.0); // of what is selected
const vec3 HAZE = vec3(0.80, 0.88, 0.92);

// Elevation above the water level, and its slopes eastward and northward.
vec3 waveAt(vec2 place) {
  vec3 sum = vec3(0.0);
  for (int k = 0; k < waveTrains; k++) {
    vec4 train = waveLayouts[k];
    float along = (dot(place, train.xy) - train.z) / train.w;
    vec2 wave = textureLod(waveProfiles, vec2(along, (float(k) + 0.5) / float(MOST_TRAINS)), 0.0).xy;
    sum += vec3(wave.x, wave.y * train.xy);
  }
  // Crossing trains are all known only in a circle round the design.
  if (waveTrains > 1) sum *= 1.0 - smoothstep(0.42, 0.5, distance(place, siteCentre) / waveLayouts[0].w);
  return sum;
}

float surfaceAt(vec2 place) {
  return waterLevel + waveAt(place).x;
}

// About -1 to 1: two slopes and a height.
vec3 grainAt(vec2 place) {
  return 2.0 * texture(grain, place).xyz - 1.0;
}

vec3 skyColour(vec3 ray) {
  float height = max(ray.z, 0.0);
  vec3 colour = mix(HAZE, vec3(0.50, 0.71, 0.89), 1.0 - exp(-11.0 * height));
  colour = mix(colour, vec3(0.20, 0.44, 0.76), smoothstep(0.1, 0.9, height));
  float glow = max(dot(ray, SUN), 0.0);
  glow *= glow * glow;
  return mix(colour, SUNLIGHT, 0.55 * glow * glow * glow);
}

// What is seen along a ray that meets nothing but water.
vec3 waterColour(vec3 ray) {
  if (!submerged) return mix(vec3(0.01, 0.36, 0.51), vec3(0.0, 0.20, 0.34), -ray.z);
  vec3 colour = mix(vec3(0.01, 0.11, 0.21), vec3(0.02, 0.33, 0.47), smoothstep(-0.65, 0.05, ray.z));
  return mix(colour, vec3(0.16, 0.62, 0.72), smoothstep(-0.05, 0.6, ray.z));
}

// How much of a point's own colour reaches the camera. The water is far clearer than any real sea, and clearer
// still for a large site, because the whole mooring has to be seen through it.
float clarity(vec3 point) {
  float range = distance(point, cameraPosition) / viewDistance;
  if (submerged) return 1.0 / (1.0 + 0.2 * range + 0.12 * range * range);
  float below = max(surfaceAt(point.xy) - point.z, 0.0);
  float wet = smoothstep(0.0, 0.12 * modelScale, below);
  return exp(-0.55 * below / max(seaDepth, 8.0 * modelScale)) / (1.0 + wet * (0.3 + 0.3 * max(range - 1.2, 0.0)));
}

// The same for the seabed, `range` away along the ray. From above it shows best in shallow water.
float seabedClarity(vec3 ray, float range) {
  if (submerged) return 0.85 * exp(-0.3 * range / max(viewDistance, seaDepth));
  return (0.1 + 0.4 * exp(-seaDepth / 25.0)) * smoothstep(0.1, 0.6, -ray.z);
}

vec3 throughWater(vec3 colour, vec3 point) {
  float clear = clarity(point);
  // Red is lost first.
  return mix(waterColour(normalize(point - cameraPosition)), colour, vec3(clear * sqrt(clear), clear, clear));
}

// A solid under sun and sky, with a soft light from the camera so that its near side is never black.
vec3 shade(vec3 paint, vec3 normal, vec3 point) {
  vec3 ray = normalize(point - cameraPosition);
  vec3 mirrored = reflect(ray, normal);
  float facing = abs(dot(normal, ray));
  vec3 colour = paint * (0.55 + 0.18 * normal.z + 0.38 * facing + 0.36 * max(dot(normal, SUN), 0.0) * SUNLIGHT);
  float sheen = (0.10 + 0.5 * pow(1.0 - min(facing, 1.0), 3.0)) * smoothstep(-0.1, 0.4, mirrored.z);
  colour = mix(colour, skyColour(mirrored), sheen);
  colour += 0.55 * SUNLIGHT * pow(max(dot(mirrored, SUN), 0.0), 30.0);
  return throughWater(colour, point);
}

// Lights a solid's outline most, so that a colour which is a measurement still shows in its middle.
vec3 lightUp(vec3 colour, float glow, vec3 normal, vec3 point) {
  float edgeOn = 1.0 - min(abs(dot(normal, normalize(point - cameraPosition))), 1.0);
  return mix(colour, GLOW, glow * min(0.3 + 1.6 * edgeOn, 0.9));
}
