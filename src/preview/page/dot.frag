uniform float opacity;
uniform bool isMarker;
in vec3 colour;
out vec4 pixel;

void main() {
  float radius = isMarker ? 2.0 * length(gl_PointCoord - 0.5) : 0.0;
  pixel = vec4(mix(colour, vec3(1), smoothstep(0.6, 0.72, radius)), 1) * opacity * (1.0 - smoothstep(0.85, 1.0, radius));
}
