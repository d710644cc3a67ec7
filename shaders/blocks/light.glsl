#include "../common/lens.glsl"
#include "../common/sky.glsl"
#include "../common/caustics.glsl"
#include "../common/lamps.glsl"
#include "../common/brdf.glsl"
#include "../common/skylight.glsl"

// Metres of depth over which ripples bring the light to a focus.
const float FOCUS_DEPTH = 1.6;
const vec3 DEEPEST_SHADE = vec3(0.035, 0.05, 0.075);

vec3 causticsAt(vec3 place, float depth) {
  vec2 entry = entryPoint(place);
  float blur = clamp(depth * 0.1 - 0.6, 0.0, 3.0);
  vec3 focused = texture(causticMap, tileAt(entry), blur).rgb * CAUSTIC_RANGE;
  #if QUALITY > 0
  focused *= mix(1.0, beamsAt(entry, 3.0), 0.2);
  #endif
  float contrast =
    depth * inversesqrt(depth * depth + FOCUS_DEPTH * FOCUS_DEPTH) / (1.0 + 0.0016 * depth * depth);
  return mix(vec3(1.0), focused, contrast * causticStrength);
}

// The light of the sun, the sky, the water and the lamps on any surface. `surface` holds
// roughness, metalness, how much light shines through, and the share of the sky in sight.
void lightSurface(
  vec3 place,
  vec4 albedo,
  vec3 shadingNormal,
  vec4 surface,
  vec3 emission,
  float sunlit,
  out vec3 radiance
) {
  vec3 toEye = normalize(eye - place);
  // A leaf has one normal for its two faces.
  vec3 facing = gl_FrontFacing || surface.z > 0.0 ? shadingNormal : -shadingNormal;
  float submerged = step(0.0, lensDepth(gl_FragCoord.xy * pixelSize));
  float depth = max(seaLevel - place.y, 0.0);
  #ifdef AFLOAT
  // A hull rides the waves and is dry inside, whatever its height. It is wet if a wet eye sees it.
  depth = submerged * (0.3 + depth);
  #endif
  float under = smoothstep(0.0, 0.25, depth);
  float skyView = surface.w;

  vec3 daylight = mix(vec3(1.0), daylightAt(depth, submerged), under);
  vec3 toSun = normalize(mix(lightInAir, lightInWater, under));
  // A low sun spreads over more water, and more of it glances off.
  float entering = mix(1.0, min(lightInAir.y + 0.55, 1.0), under);
  vec3 sun = directLight * daylight * causticsAt(place, depth);
  sun *= entering * sunlit * max(smoothstep(0.12, 0.36, skyView), inSkylight(place));

  // Light scattered by the water comes from all sides, and pale sand throws some back up.
  vec3 overhead = mix(skyLight, seaLight * vec3(0.17, 0.33, 0.5), under);
  vec3 underfoot = seaLight * mix(vec3(0.2, 0.24, 0.24), vec3(0.4, 0.44, 0.4), under);
  vec3 ambient = mix(underfoot, overhead, smoothstep(-0.6, 1.0, facing.y)) * daylight;
  // Shade is blue, never black; and indoors the eye opens up.
  ambient *= DEEPEST_SHADE + skyView * (0.95 + 0.9 * indoors * (1.0 - skyView));

  #ifdef AFLOAT
  // The seabed is far below a hull, so from the water it is a silhouette.
  ambient *= 1.0 - 0.65 * under;
  #endif

  float roughness = max(surface.x, 0.18);
  float through = max(surface.z, 1.0 - albedo.a);
  float incidence = dot(facing, toSun);
  vec3 diffuse = ambient + sun * (max(incidence, 0.0) + through * max(-incidence, 0.0));
  vec3 specular = sun * highlight(facing, toEye, toSun, roughness);

  for (int lamp = 0; lamp < int(lampCount); lamp++) {
    vec3 toLamp;
    vec3 arriving = lampLight(lamp, place, toLamp);
    float lampIncidence = dot(facing, toLamp);
    diffuse += arriving * (max(lampIncidence, 0.0) + through * max(-lampIncidence, 0.0));
    specular += arriving * highlight(facing, toEye, toLamp, roughness);
  }

  float mirroredUp = smoothstep(-0.5, 0.8, reflect(-toEye, facing).y);
  vec3 brightSide = mix(horizonColour, seaLight * vec3(1.0, 1.35, 1.45), under);
  specular += mix(underfoot, brightSide, mirroredUp) * daylight * skyView;
  float edgeOn = 1.0 - abs(dot(facing, toEye));
  float grazing = edgeOn * edgeOn * (1.0 - roughness);
  vec3 reflectance = mix(
    vec3(mix(0.04, 0.015, under) + 0.4 * grazing * grazing),
    albedo.rgb,
    surface.y
  );

  radiance = albedo.rgb * diffuse * (1.0 - 0.7 * surface.y) + specular * reflectance + emission;
  // A fin is too thin to hide the water behind it.
  radiance = mix(glowLight * GLOW_LEVEL, radiance, albedo.a);
}
