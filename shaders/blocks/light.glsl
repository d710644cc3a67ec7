#include "../common/water-optics.glsl"
#include "../common/brdf.glsl"
#include "../common/fin.glsl"
#include "../common/skylight.glsl"

// The share of the ambient light that is left where no sky shows: shade is blue, never black.
const vec3 DEEPEST_SHADE = vec3(0.04, 0.085, 0.15);
// How far past a right angle to the sun a surface under water is still lit, as a cosine.
const float WRAP = 0.3;
const float BRIGHTEST_SILVER = 1.15;
const vec3 LEAF_LIGHT = vec3(2.0, 1.8, 0.5);

// What a surface makes of the sun, the sky, the water and the lamps. `surface` holds roughness,
// metalness, how much light shines through, and the share of the sky in sight. It gives back
// `shaded` where the sun is hidden, and `sunny` more in plain sunlight.
void lightSurface(
  vec3 place,
  vec4 albedo,
  vec3 shadingNormal,
  vec4 surface,
  vec3 emission,
  vec3 sunLight,
  vec3 ambientLight,
  vec3 sheenLight,
  vec3 lampDiffuse,
  vec3 lampSpecular,
  float inBeam,
  vec4 causticPlace,
  out vec3 shaded,
  out vec3 sunny
) {
  float skyView = surface.w;
  float through = max(surface.z, 1.0 - albedo.a);
  vec3 toSun = mix(lightInAir, lightInWater, step(0.0, causticPlace.z));
  float open = max(smoothstep(0.12, 0.36, skyView), inBeam);

  // Indoors the eye opens up.
  vec3 diffuse =
    ambientLight * (DEEPEST_SHADE + skyView * (0.95 + 0.9 * indoors * (1.0 - skyView))) +
    lampDiffuse;
  // Metal also mirrors whatever a lamp has lit round it.
  vec3 specular = sheenLight * skyView + lampSpecular + 0.6 * surface.y * lampDiffuse;
  float glint = 0.0;
  float shine = 0.025;

  #if QUALITY > 0
  vec3 toEye = -rayTo(place);
  float roughness = max(surface.x, SMOOTHEST);
  glint = highlight(shadingNormal, toEye, toSun, roughness);
  float edgeOn = 1.0 - abs(dot(shadingNormal, toEye));
  float grazing = edgeOn * edgeOn * (1.0 - roughness);
  shine += 0.4 * grazing * grazing;
  #endif

  vec3 body = albedo.rgb * (1.0 - 0.7 * surface.y);
  vec3 reflectance = mix(vec3(shine), albedo.rgb, surface.y);
  shaded = body * diffuse + reflectance * specular + emission;
  float incidence = matt(shadingNormal, toSun, through);
  #ifndef GROUND
  // Waves spread the sun's beam, so under them it reaches round on to upright sides.
  float wrapped = max(dot(shadingNormal, toSun) + WRAP, 0.0) / (1.0 + WRAP);
  incidence = max(incidence, wrapped * step(0.0, causticPlace.z));
  #endif
  sunny = sunLight * open * (body * incidence + reflectance * glint);
  #if defined(CUTOUT) && defined(PROP)
  // Light that has come through a leaf is yellower than what it reflects, be it the sun's or the sky's.
  if (causticPlace.z < 0.0) {
    float backlit = max(dot(rayTo(place), toSun), 0.0);
    shaded += body * LEAF_LIGHT * ambientLight * (through * skyView);
    sunny += body * LEAF_LIGHT * sunLight * (through * open * backlit * backlit);
  }
  #endif
  #ifdef SWIMS
  // A flash is held short of white, where it would lose its markings.
  vec3 given = shaded - emission + sunny;
  float whiteness = min(given.g, given.b) / BRIGHTEST_SILVER;
  float held = inversesqrt(1.0 + whiteness * whiteness);
  shaded = mix(emission, shaded, held);
  sunny *= held;
  #endif
  #ifdef ANIMAL
  // A fin is too thin to hide the water behind it.
  float opacity = opacityOfFin(albedo);
  shaded = mix(glowLight * GLOW_LEVEL, shaded, opacity);
  sunny *= opacity;
  #endif
}
