// Letters beyond the window's usual ones, drawn by the browser from whatever fonts it has.

export class Letters {
  #pen = /** @type {CanvasRenderingContext2D} */ (
    document.createElement("canvas").getContext("2d", { willReadFrequently: true })
  );

  /**
   * Lets the browser use the window's own typeface first.
   * @param {import("./engine.js").FileSystem} files
   */
  async load(files) {
    for (const [file, weight] of [
      ["regular", "400"],
      ["bold", "600"],
    ]) {
      const face = new FontFace("Inter", files.readFile(`/fonts/${file}.otf`), { weight });
      // A browser that refuses it draws these letters in its own type.
      await face.load().then(
        () => document.fonts.add(face),
        () => {},
      );
    }
  }

  /**
   * @param {number} pixels
   * @param {boolean} bold
   */
  #choose(pixels, bold) {
    this.#pen.font = `${bold ? 600 : 400} ${pixels}px Inter, system-ui, sans-serif`;
  }

  /**
   * @param {number} letter
   * @param {number} pixels
   * @param {boolean} bold
   */
  width(letter, pixels, bold) {
    this.#choose(pixels, bold);
    return this.#pen.measureText(String.fromCodePoint(letter)).width;
  }

  /**
   * Returns the picture's RGBA bytes.
   * @param {number} letter
   * @param {number} pixels
   * @param {boolean} bold
   * @param {DOMRect} box The letter's origin, and the picture's size.
   */
  draw(letter, pixels, bold, box) {
    Object.assign(this.#pen.canvas, { width: box.width, height: box.height });
    this.#choose(pixels, bold);
    this.#pen.fillText(String.fromCodePoint(letter), box.x, box.y);
    return this.#pen.getImageData(0, 0, box.width, box.height).data;
  }
}
