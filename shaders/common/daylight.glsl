// Toward the sun or, at night, the moon: in the air, and as refracted by still water.
uniform vec3 lightInAir;
uniform vec3 lightInWater;
// The level direction toward it.
uniform vec2 sunward;
// What a white surface that faces that light, and one that faces the open sky, give back.
uniform vec3 directLight;
uniform vec3 skyLight;
// All the light that enters the sea, as a share of a clear noon's.
uniform vec3 seaLight;
// 1 while the sun is low and golden, and 0 by day and by night.
uniform float dusk;
