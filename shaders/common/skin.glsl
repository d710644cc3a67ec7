// A player's model that moves: see `imports/geometry/motion.ts`. Both tables have 1024 texels to a row.
#ifdef SKINNED
// For each vertex, four bones' numbers, with each one's weight as the fraction.
uniform highp sampler2D boneTable;
// The top three rows of every bone's matrix, frame by frame.
uniform highp sampler2D poseTable;

vec4 rowOfPose(int index) {
  return texelFetch(poseTable, ivec2(index & 1023, index >> 10), 0);
}

// `frames` holds where the two frames round this moment start, in bones, and how far it is between.
void followBones(vec3 frames, inout vec3 point, inout vec3 facing) {
  // A small shape is stored in a pack of copies, but a lone instance draws only the first.
  int vertex = gl_VertexID;
  vec4 bones = texelFetch(boneTable, ivec2(vertex & 1023, vertex >> 10), 0);
  vec4 weights = fract(bones) / dot(fract(bones), vec4(1.0));
  mat3x4 pose = mat3x4(0.0);
  for (int each = 0; each < 4; each++) {
    ivec2 first = 3 * (ivec2(frames.xy) + int(bones[each]));
    for (int row = 0; row < 3; row++) {
      pose[row] +=
        weights[each] * mix(rowOfPose(first.x + row), rowOfPose(first.y + row), frames.z);
    }
  }
  point = vec4(point, 1.0) * pose;
  facing = vec4(facing, 0.0) * pose;
}
#endif
