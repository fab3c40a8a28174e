// Spots of a true size, which never shrink out of sight.
uniform float pixels; // in the picture's height
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 size;

void main() {
  gl_Position = projection * view * vec4(position, 1);
  gl_PointSize = max(size.x * projection[1][1] * pixels / (2.0 * gl_Position.w), 3.0);
}
