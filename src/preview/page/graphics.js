// The little that the page needs of WebGL: shaders, arrays of vertices, and tables in textures.

import { byId } from "./words.js";

/** @typedef {Record<string, number | number[]>} Uniforms */

const TABLE_WIDTH = 2048;

export class Shader {
  /** @param {WebGL2RenderingContext} gl @param {string} name Of its `.vert` and `.frag` files. */
  constructor(gl, name) {
    this.gl = gl;
    this.program = gl.createProgram();
    for (const [ending, kind] of Object.entries({ vert: gl.VERTEX_SHADER, frag: gl.FRAGMENT_SHADER })) {
      const shader = /** @type {WebGLShader} */ (gl.createShader(kind));
      const sources = ["light.glsl", `${name}.${ending}`].map((id) => byId(id).textContent);
      gl.shaderSource(shader, ["#version 300 es", ...sources].join("\n"));
      gl.compileShader(shader);
      gl.attachShader(this.program, shader);
    }
    gl.linkProgram(this.program);
    if (!gl.getProgramParameter(this.program, gl.LINK_STATUS)) {
      const logs = gl.getAttachedShaders(this.program)?.map((shader) => gl.getShaderInfoLog(shader));
      throw new Error(`the ${name} shader failed: ${gl.getProgramInfoLog(this.program)} ${logs}`);
    }
    this.uniforms = Array.from(
      { length: gl.getProgramParameter(this.program, gl.ACTIVE_UNIFORMS) },
      (_, k) => {
        const { name, type } = /** @type {WebGLActiveInfo} */ (gl.getActiveUniform(this.program, k));
        return { name, type, place: gl.getUniformLocation(this.program, name) };
      },
    );
  }

  /** Makes it the current shader, with these values. The others keep theirs. @param {Uniforms} values */
  use(values) {
    const { gl } = this;
    gl.useProgram(this.program);
    for (const { name, type, place } of this.uniforms.filter(({ name }) => name in values)) {
      const numbers = [values[name]].flat();
      if (type === gl.FLOAT_MAT4) gl.uniformMatrix4fv(place, false, numbers);
      else if (type === gl.FLOAT_VEC4) gl.uniform4fv(place, numbers);
      else if (type === gl.FLOAT_VEC3) gl.uniform3fv(place, numbers);
      else if (type === gl.FLOAT_VEC2) gl.uniform2fv(place, numbers);
      else if (type === gl.FLOAT) gl.uniform1fv(place, numbers);
      else gl.uniform1iv(place, numbers);
    }
  }
}

/** Vertices with up to two attributes of three numbers each, and the triangles between them. */
export class Batch {
  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.gl = gl;
    this.array = gl.createVertexArray();
    this.buffers = [0, 1, 2].map(() => gl.createBuffer());
    this.count = 0;
  }

  /** @param {(number[] | Float32Array)[]} attributes @param {number[] | Uint32Array} [corners] */
  fill(attributes, corners) {
    const { gl } = this;
    gl.bindVertexArray(this.array);
    attributes.forEach((numbers, place) => {
      gl.bindBuffer(gl.ARRAY_BUFFER, this.buffers[place]);
      gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(numbers), gl.STATIC_DRAW);
      gl.enableVertexAttribArray(place);
      gl.vertexAttribPointer(place, 3, gl.FLOAT, false, 0, 0);
    });
    if (corners) {
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, this.buffers[2]);
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint32Array(corners), gl.STATIC_DRAW);
    }
    this.count = corners ? corners.length : attributes[0].length / 3;
    return this;
  }

  /** Draws triangles by their corners, and anything else by its vertices. @param {number} mode */
  draw(mode, count = this.count) {
    const { gl } = this;
    gl.bindVertexArray(this.array);
    if (mode === gl.TRIANGLES) gl.drawElements(mode, count, gl.UNSIGNED_INT, 0);
    else gl.drawArrays(mode, 0, count);
  }
}

/** @type {(gl: WebGL2RenderingContext, slot: number, rows: Float32Array | Uint8Array) => void} Four numbers a row. */
export function loadTable(gl, slot, rows) {
  gl.activeTexture(gl.TEXTURE0 + slot);
  gl.bindTexture(gl.TEXTURE_2D, gl.getParameter(gl.TEXTURE_BINDING_2D) ?? gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  const width = rows.length > 4 * TABLE_WIDTH ** 2 ? gl.getParameter(gl.MAX_TEXTURE_SIZE) : TABLE_WIDTH;
  const height = Math.ceil(rows.length / 4 / width);
  const isFloat = rows instanceof Float32Array;
  const padded = new (isFloat ? Float32Array : Uint8Array)(4 * width * height);
  padded.set(rows);
  const [format, type] = isFloat ? [gl.RGBA32F, gl.FLOAT] : [gl.RGBA8, gl.UNSIGNED_BYTE];
  gl.texImage2D(gl.TEXTURE_2D, 0, format, width, height, 0, gl.RGBA, type, padded);
}
