// Numbers as people read them, and the one way in which text enters the page.

/** From this many of a unit on, the one named is used, of the size given. @type {Record<string, [number, string, number][]>} */
const HANDIER_UNITS = {
  kg: [
    [1, "kg", 1],
    [0, "g", 1e-3],
  ],
  mm: [[1e4, "m", 1e3]],
  "mm²": [[1e5, "m²", 1e6]],
  "mm³": [
    [1e6, "L", 1e6],
    [1e3, "cm³", 1e3],
  ],
};
const FOUR_DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });

/** @type {(value: number, unit: string) => string} */
export function measure(value, unit) {
  if (unit === "s" && value >= 60) return clock(value);
  const handier =
    Object.hasOwn(HANDIER_UNITS, unit) && HANDIER_UNITS[unit].find(([from]) => Math.abs(value) >= from);
  const [, name, size] = handier || [0, unit, 1];
  const shown = Number((value / size).toFixed(6)) + 0;
  const digits = Math.abs(shown) >= 1000 ? Math.round(shown).toLocaleString("en") : FOUR_DIGITS.format(shown);
  return name === "°" || name === "" ? digits + name : `${digits} ${name}`;
}

/** @type {(least: number, most: number, unit: string) => string} */
export function range(least, most, unit) {
  const [from, to] = [least, most].map((value) => measure(value, unit));
  if (from === to) return to;
  return `${from.endsWith(` ${unit}`) && to.endsWith(` ${unit}`) ? from.split(" ")[0] : from} to ${to}`;
}

/** @type {(seconds: number) => string} Such as `1:02:03`. */
export function clock(seconds) {
  const whole = Math.round(seconds);
  const sixtieths = [Math.floor(whole / 60) % 60, whole % 60].map((count) => String(count).padStart(2, "0"));
  return [Math.floor(whole / 3600), ...sixtieths].join(":");
}

/** @type {(name: string) => string} `axis_x` becomes `Axis X`. */
export function caption(name) {
  return name.replaceAll("_", " ").replace(/^.|\b[a-z]\b/g, (letter) => letter.toUpperCase());
}

/**
 * A new element. Strings among its content become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {(string | Node)[]} content
 */
export function element(tag, ...content) {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}
