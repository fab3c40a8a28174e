// A grid that fades away, and a soft shadow under the part.
uniform float reach;
uniform float pitch;
uniform vec2 footprint; // half its size
in vec2 plan;
out vec4 pixel;

void main() {
  vec2 cells = plan / pitch;
  vec2 toLine = abs(fract(cells - 0.5) - 0.5) / fwidth(cells);
  float line = (1.0 - min(min(toLine.x, toLine.y), 1.0)) * (1.0 - smoothstep(0.25, 1.0, length(plan) / reach));
  float blur = 0.5 * min(footprint.x, footprint.y) + 0.03 * reach;
  float shadow = 1.0 - smoothstep(0.0, 2.0 * blur, length(max(abs(plan) - footprint + blur, 0.0)));
  pixel = vec4(0.2, 0.19, 0.18, 1) * (0.13 * line + 0.17 * shadow);
}
