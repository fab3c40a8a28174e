uniform vec3 middle;
uniform float reach;
out vec2 plan;

void main() {
  plan = reach * (2.0 * vec2(gl_VertexID % 2, gl_VertexID / 2) - 1.0);
  gl_Position = projection * view * vec4(middle + vec3(plan, 0), 1);
}
