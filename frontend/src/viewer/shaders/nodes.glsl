// The engine's nodes, for vertex shaders.
uniform highp sampler2D nodePositions; // and the marks of sceneParts.ts
uniform highp sampler2D segments; // the share of the colour scale, and the halo
uniform float pixelAngle; // radians that one CSS pixel spans

ivec2 rowOf(float index) {
  int row = int(index + 0.5);
  return ivec2(row % 1024, row / 1024);
}

vec3 nodeAt(float index) {
  return texelFetch(nodePositions, rowOf(index), 0).xyz;
}

const int POINT = 1, BEAM = 2, NET = 4, BODY = 8, CROP = 16;

// 1 if a selected part of that kind has the node, and 0.5 if a hovered one has.
float glowAt(float node, int kind) {
  int marks = int(texelFetch(nodePositions, rowOf(node), 0).w + 0.5);
  return (marks & kind) != 0 ? 1.0 : (marks & (32 * kind)) != 0 ? 0.5 : 0.0;
}

vec2 segmentAt(float segment) {
  return texelFetch(segments, rowOf(segment), 0).xy;
}

// By the value that FloatTable puts in place of NaN.
bool hasBroken(float segment) {
  return segment >= 0.0 && segmentAt(segment).x < -1e29;
}

// Outside the picture. A triangle with all its corners there is not drawn.
const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

// Metres that one pixel spans there. Thin parts are widened by it, so that they never vanish.
float pixelSize(vec3 point) {
  return pixelAngle * distance(point, cameraPosition);
}

vec3 unit(vec3 vector) {
  return vector / max(length(vector), 1e-9);
}

vec4 project(vec3 point) {
  return projectionMatrix * viewMatrix * vec4(point, 1.0);
}
