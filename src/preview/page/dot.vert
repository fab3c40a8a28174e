// Dots and lines of a fixed size on the screen.
uniform float size;
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 tint;
out vec3 colour;

void main() {
  gl_Position = projection * view * vec4(position, 1);
  gl_PointSize = size;
  colour = tint;
}
