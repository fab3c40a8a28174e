layout(location = 0) in vec3 position;
layout(location = 1) in vec3 direction;
uniform vec3 contours; // across them, and as long as they are dense
out float level;
out vec3 place;
out vec3 normal;

void main() {
  place = (view * vec4(position, 1)).xyz;
  level = dot(position, contours);
  normal = mat3(view) * direction;
  gl_Position = projection * vec4(place, 1);
}
