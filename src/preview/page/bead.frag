in vec3 normal;
in vec3 colour;
out vec4 pixel;

void main() {
  pixel = vec4(lit(colour, normalize(normal), 0.10), 1);
}
