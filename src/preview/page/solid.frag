uniform vec4 paint;
in float level;
in vec3 place;
in vec3 normal;
out vec4 pixel;

// Where the smooth normal is further from the facet's than this cosine, there is a crease.
const float CREASE = 0.9;

void main() {
  vec3 facet = normalize(cross(dFdx(place), dFdy(place)));
  vec3 rounded = normalize(normal) * sign(dot(normal, facet));
  vec3 facing = dot(rounded, facet) > CREASE ? rounded : facet;
  // What is see-through shows most at its outline.
  float opacity = min(paint.a * (1.0 + 2.5 * pow(max(1.0 - abs(facing.z), 0.0), 2.0)), 1.0);
  float contour = 1.0 - min(abs(fract(level) - 0.5) / max(fwidth(level), 1e-9), 1.0);
  pixel = vec4(lit(paint.rgb * (1.0 - 0.14 * contour), facing, 0.08), 1) * opacity;
}
