// Comes before every shader. The lamps are fixed to the eye, so nothing is ever seen unlit.
precision highp float;
precision highp int;
precision highp sampler2D;

uniform mat4 view;
uniform mat4 projection;

const float PI = 3.14159265;
const vec3 KEY_LAMP = vec3(-0.58, 0.64, 0.50);
const vec3 FILL_LAMP = vec3(0.80, 0.10, 0.59);

// The colour of a surface with this unit normal, in the eye's frame.
vec3 lit(vec3 colour, vec3 normal, float gloss) {
  float key = max(dot(normal, KEY_LAMP), 0.0);
  float fill = max(dot(normal, FILL_LAMP), 0.0);
  float light = 0.27 + 0.10 * normal.y + 0.66 * key + 0.20 * fill;
  float shine = pow(max(dot(normal, normalize(KEY_LAMP + vec3(0, 0, 1))), 0.0), 36.0);
  return sqrt(colour * colour * light + gloss * shine);
}
