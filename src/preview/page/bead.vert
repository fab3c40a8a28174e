// Each step of the track is a tube of `rings` rings with `sides` corners, whose section is a
// stadium. Half of the rings belong to each end: they round it off, or meet the next step's.
uniform sampler2D centres; // and half the width, which is 0 on travel
uniform sampler2D uprights; // and half the height
uniform sampler2D colours;
uniform int sides;
uniform int rings;
uniform int highestStep; // of this batch, which counts down
uniform int currentStep;
uniform float currentShare;
uniform bool blendsColours;

out vec3 normal;
out vec3 colour;

// Steps that turn by less than the angle with this cosine are mitred.
const float SMOOTH_TURN = 0.72;

vec4 at(sampler2D table, int index) {
  int width = textureSize(table, 0).x;
  return texelFetch(table, ivec2(index % width, index / width), 0);
}

vec3 unit(vec3 direction, vec3 otherwise) {
  return dot(direction, direction) > 1e-10 ? normalize(direction) : otherwise;
}

void main() {
  int index = highestStep - gl_VertexID / (sides * rings);
  int ring = gl_VertexID / sides % rings;
  bool isEnd = 2 * ring >= rings;
  vec4 from = at(centres, index - 1);
  vec4 to = at(centres, index);
  if (to.w == 0.0) {
    gl_Position = vec4(0, 0, 2, 1);
    return;
  }

  vec3 along = unit(to.xyz - from.xyz, vec3(1, 0, 0));
  vec4 beyond = at(centres, isEnd ? min(index + 1, currentStep) : max(index - 2, 0));
  vec3 next = unit(isEnd ? beyond.xyz - to.xyz : from.xyz - beyond.xyz, -along);
  bool isMitred = (isEnd ? beyond.w : from.w) > 0.0 && dot(along, next) > SMOOTH_TURN;
  vec3 tangent = isMitred ? normalize(along + next) : along;

  vec4 upright = at(uprights, index);
  vec3 up = isEnd ? upright.xyz : at(uprights, index - 1).xyz;
  vec3 across = unit(cross(tangent, up), unit(cross(tangent, vec3(1, 0, 0)), vec3(0, 1, 0)));
  up = cross(across, tangent);

  // A bead that changes its width tapers along the step.
  float halfWidth = isMitred && !isEnd ? from.w : to.w;
  float around = (float(gl_VertexID % sides) + 0.5) * 2.0 * PI / float(sides);
  vec3 outward = cos(around) * across + sin(around) * up;
  vec3 offset = outward * upright.w / cos(PI / float(sides)) + sign(cos(around)) * (halfWidth - upright.w) * across;

  float fromMiddle = abs(float(ring) - float(rings - 1) / 2.0) - 0.5;
  float rounding = isMitred ? 0.0 : fromMiddle / max(float(rings / 2 - 1), 1.0) * PI / 2.0;
  vec3 ahead = (isEnd ? 1.0 : -1.0) * sin(rounding) * tangent;
  vec3 centre = isEnd ? mix(from.xyz, to.xyz, index == currentStep ? currentShare : 1.0) : from.xyz;

  float tipLength = mix(to.w, upright.w, abs(dot(along, upright.xyz)));
  gl_Position = projection * view * vec4(centre + offset * cos(rounding) + ahead * tipLength, 1);
  normal = mat3(view) * (outward * cos(rounding) + ahead);
  // A bead's flanks lie in the shade of its neighbours.
  colour = at(colours, blendsColours && isMitred && !isEnd ? index - 1 : index).rgb * (0.86 + 0.14 * sin(around));
}
