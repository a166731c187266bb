import WebGL from "three/addons/capabilities/WebGL.js";

export const HAS_WEBGL = WebGL.isWebGL2Available();
