// The browser's part in an export: painting, compressing and printing. src/browser/mod.rs describes these.

/** @type {(width: number, height: number) => CanvasRenderingContext2D} */
const surface = (width, height) =>
  /** @type {CanvasRenderingContext2D} */ (
    Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", {
      willReadFrequently: true,
    })
  );

export const prefersDark = () => matchMedia("(prefers-color-scheme: dark)").matches;

/** @type {(columns: number, pixels: Uint8Array) => string} */
export function png(columns, pixels) {
  const samples = new ImageData(new Uint8ClampedArray(pixels), columns);
  const context = surface(samples.width, samples.height);
  context.putImageData(samples, 0, 0);
  return context.canvas.toDataURL();
}

/** @type {(svg: string, scale: number) => Promise<CanvasRenderingContext2D>} */
async function paint(svg, scale) {
  // The timer lets the page draw and take a click between two frames of a GIF.
  await new Promise((resolve) => setTimeout(resolve));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const [width, height] = [image.width, image.height].map((side) => scale * side);
  const context = surface(width, height);
  context.drawImage(image, 0, 0, width, height);
  return context;
}

/** @type {(svg: string, scale: number) => Promise<ArrayBufferLike>} */
export async function paintPixels(svg, scale) {
  const context = await paint(svg, scale);
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height).data.buffer;
}

/** @type {(svg: string, scale: number) => Promise<ArrayBuffer>} */
export async function paintPng(svg, scale) {
  const context = await paint(svg, scale);
  /** @type {Blob | null} */
  const blob = await new Promise((resolve) => context.canvas.toBlob(resolve));
  if (!blob) throw new Error("the canvas gave no image");
  return blob.arrayBuffer();
}

/** @type {(bytes: Uint8Array<ArrayBuffer>) => Promise<ArrayBuffer>} */
export const deflate = (bytes) =>
  new Response(
    new Blob([bytes]).stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();

/** @param {string} html */
export function print(html) {
  const frame = Object.assign(document.createElement("iframe"), {
    srcdoc: html,
    title: "Worksheets",
  });
  frame.style.cssText = "position: fixed; width: 0; height: 0; border: 0";
  frame.onload = () => {
    frame.contentWindow?.addEventListener("afterprint", () => setTimeout(() => frame.remove()));
    frame.contentWindow?.print();
  };
  document.body.append(frame);
}
