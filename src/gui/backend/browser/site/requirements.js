// What a browser needs for the window, and how to tell a person that theirs lacks it.

/** @param {number[]} body The code of a function that takes and gives nothing. */
function compiles(body) {
  const header = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0];
  const code = [10, body.length + 4, 1, body.length + 2, 0, ...body, 11];
  return WebAssembly.validate(new Uint8Array([...header, ...code]));
}

/** @type {Record<string, () => unknown>} */
const requirements = {
  WebAssembly: () => compiles([]),
  "WebAssembly's vector instructions (SIMD)": () => compiles([65, 0, 253, 15, 26]),
  "WebAssembly's exceptions": () => compiles([6, 64, 25, 11]),
  "WebAssembly's shared memory": () =>
    new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }),
  "WebGL 2": () => document.createElement("canvas").getContext("webgl2"),
  "gzip decompression (DecompressionStream)": () => new DecompressionStream("gzip"),
};

/** A sentence that says what is missing, or "" if nothing is. */
export function whatIsLacking() {
  let lacking = Object.keys(requirements).filter((name) => {
    try {
      return !requirements[name]();
    } catch {
      return true;
    }
  });
  if (lacking.includes("WebAssembly")) lacking = lacking.filter((name) => !name.includes("'s"));
  if (lacking.length === 0) return "";
  return (
    `Satisfice needs ${lacking.join(" and ")}, which this browser lacks or has turned off. ` +
    "Try a recent Chrome, Edge, Firefox or Safari, with hardware acceleration on."
  );
}
