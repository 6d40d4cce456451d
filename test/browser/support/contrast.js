// Works out painted colours, for the states and backgrounds that axe-core cannot judge.
const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** The red, green and blue of colours painted over each other, each with its opacity. */
export function paint(layers) {
  for (const [colour, opacity = 1] of [['white'], ...layers]) {
    canvas.globalAlpha = opacity;
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
  }
  return [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3);
}

/** As WCAG defines it. */
export function luminance(layers) {
  const [red, green, blue] = paint(layers)
    .map((byte) => byte / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** A gradient counts as its first or its last colour. */
function layersOf(element, end) {
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  const gradients = backgroundImage.split('linear-gradient').slice(1).reverse();
  // The gradient of a column draws its hour lines.
  const stops = element.matches('.column') ? [] : gradients.map((text) => text.match(/(rgba?|color)\(.*?\)/g).at(end));
  return [backgroundColor, ...stops].map((colour) => [colour]);
}

export const backdrop = (element, end = 0) =>
  element ? [...backdrop(element.parentElement, end), ...layersOf(element, end)] : [];

export function contrast(element) {
  const { color, opacity } = getComputedStyle(element);
  const ratios = [0, -1].map((end) => {
    const layers = backdrop(element, end);
    const behind = luminance(layers);
    const text = luminance([...layers, [color, Number(opacity)]]);
    return (Math.max(behind, text) + 0.05) / (Math.min(behind, text) + 0.05);
  });
  return Math.min(...ratios);
}
