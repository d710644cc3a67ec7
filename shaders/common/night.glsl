// How far night has come, from 0 to 1.
uniform float starlight;

const vec3 PLANKTON_LIGHT = vec3(0.2, 2.6, 3.6);
