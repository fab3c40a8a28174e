uniform vec3 colour;
out vec4 pixel;

void main() {
  pixel = vec4(colour, 1) * (1.0 - smoothstep(0.85, 1.0, 2.0 * length(gl_PointCoord - 0.5)));
}
