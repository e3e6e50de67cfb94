// Calls satisfice.h in WebAssembly: its text, its structs and its errors.

const statuses = /** @type {const} */ ([
  "ok",
  "pending",
  "cancelled",
  "bad input",
  "bad handle",
  "busy",
  "rules failed",
  "no memory",
  "failed",
]);

/** Whatever your own functions throw reaches you as it is, and not as one of these. */
export class SatisficeError extends Error {
  /**
   * @param {(typeof statuses)[number]} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.name = "SatisficeError";
    this.status = status;
  }
}

/** The members of each struct after its size, in order. A word is a pointer or a size_t. */
const structs = /** @type {const} */ ({
  handle: { value: "word" },
  double: { value: "double" },
  position: {
    text: "text",
    picture: "text",
    state: "word",
    moves: "long",
    turn: "int",
    players: "int",
  },
  move: { name: "text", number: "long", prior: "double", value: "double", probability: "double" },
  file: { name: "text", bytes: "word", count: "word" },
  options: {
    keepGoing: "word",
    user: "word",
    memory: "word",
    seed: "long",
    seconds: "double",
    nodes: "long",
    games: "long",
    depth: "int",
    threads: "int",
    background: "int",
  },
  result: {
    move: "text",
    json: "text",
    moves: "word",
    number: "long",
    work: "long",
    value: "double",
    depth: "int",
  },
});

/** @typedef {keyof typeof structs} Kind */
/**
 * @template {Kind} K
 * @typedef {{ [M in keyof (typeof structs)[K]]: (typeof structs)[K][M] extends "text" ? string : number }} Struct
 */
/** @typedef {number | bigint | string | Uint8Array | undefined} Argument */

/** A lone value has no size before it. @param {Kind} kind */
function layout(kind) {
  const isSized = kind != "handle" && kind != "double";
  let size = isSized ? 4 : 0;
  let alignment = 4;
  const members = Object.entries(structs[kind]).map(([name, type]) => {
    const width = type == "long" || type == "double" ? 8 : 4;
    const offset = Math.ceil(size / width) * width;
    [size, alignment] = [offset + width, Math.max(alignment, width)];
    return { name, type, offset };
  });
  return { members, isSized, size: Math.ceil(size / alignment) * alignment };
}

export class Native {
  /** What a callback threw, in a list since it may be anything. @type {unknown[]} */
  #thrown = [];
  #view = new DataView(/** @type {ArrayBufferLike} */ (new ArrayBuffer(0)));

  /**
   * @param {import("./satisfice_c.js").Module} module
   * @param {(warning: string) => void} onWarning
   */
  constructor(module, onWarning) {
    this.module = module;
    this.onWarning = onWarning;
    /** @type {FinalizationRegistry<number>} */
    this.unreachable = new FinalizationRegistry((handle) => module._satisfice_free(handle));
  }

  /** The memory moves when it grows, so never keep this across a call. */
  get memory() {
    const { buffer } = this.module.HEAPU8;
    if (this.#view.buffer !== buffer) this.#view = new DataView(buffer);
    return this.#view;
  }

  /** @param {number} pointer */
  text(pointer) {
    const heap = this.module.HEAPU8;
    return new TextDecoder().decode(heap.subarray(pointer, heap.indexOf(0, pointer)));
  }

  /** A copy for the caller to free, with a 0 after it. @param {string | Uint8Array} data */
  copy(data) {
    const bytes = typeof data == "string" ? new TextEncoder().encode(data) : data;
    const pointer = this.module._malloc(bytes.length + 1);
    if (!pointer) throw new SatisficeError("no memory", "there is not enough memory for this");
    this.module.HEAPU8.set(bytes, pointer);
    this.module.HEAPU8[pointer + bytes.length] = 0;
    return pointer;
  }

  /** No exception may pass through C, so a callback leaves it here. @param {unknown} error */
  keepThrown(error) {
    if (this.#thrown.length == 0) this.#thrown.push(error);
  }

  /**
   * @param {string} name
   * @param {Argument[]} values
   */
  call(name, ...values) {
    if (values.some((value) => typeof value == "string" && value.includes("\0")))
      throw new SatisficeError("bad input", "text cannot hold the character U+0000");
    /** @type {number[]} */
    const copies = [];
    const plain = values.map((value = 0) => {
      if (typeof value == "number" || typeof value == "bigint") return value;
      return copies[copies.push(this.copy(value)) - 1];
    });
    const status = statuses[this.module[`_satisfice_${name}`](...plain)];
    copies.forEach((pointer) => this.module._free(pointer));
    const thrown = this.#thrown.splice(0);
    if (status != "ok" && thrown.length > 0) throw thrown[0];
    if (status != "ok")
      throw new SatisficeError(status, this.text(this.module._satisfice_message()));
    const warnings = this.text(this.module._satisfice_warnings());
    if (warnings) this.onWarning(warnings);
  }

  /**
   * Calls a function whose last parameter is where its answer goes.
   * @template {Kind} K
   * @param {K} kind
   * @param {string} name
   * @param {Argument[]} values
   * @returns {Struct<K>}
   */
  ask(kind, name, ...values) {
    const pointer = this.copy(pack(kind, {}));
    try {
      this.call(name, ...values, pointer);
      const entries = layout(kind).members.map(({ name, type, offset }) => [
        name,
        this.#read(type, pointer + offset),
      ]);
      return Object.fromEntries(entries);
    } finally {
      this.module._free(pointer);
    }
  }

  /**
   * @param {string} type
   * @param {number} at
   */
  #read(type, at) {
    if (type == "double") return this.memory.getFloat64(at, true);
    if (type == "long") return Number(this.memory.getBigInt64(at, true));
    if (type == "int") return this.memory.getInt32(at, true);
    const word = this.memory.getUint32(at, true);
    return type == "text" ? this.text(word) : word;
  }
}

/**
 * @param {Kind} kind
 * @param {Record<string, number | bigint | undefined>} values
 */
export function pack(kind, values) {
  const { members, isSized, size } = layout(kind);
  const view = new DataView(new ArrayBuffer(size));
  if (isSized) view.setUint32(0, size, true);
  for (const { name, type, offset } of members) {
    const value = values[name] ?? 0;
    if (type != "double" && !(value >= 0 && (typeof value == "bigint" || Number.isInteger(value))))
      throw new SatisficeError("bad input", `${name}: ${value} is not a whole number of 0 or more`);
    if (type == "double") view.setFloat64(offset, Number(value), true);
    else if (type == "long") view.setBigUint64(offset, BigInt(value), true);
    else view.setUint32(offset, Number(value), true);
  }
  return new Uint8Array(view.buffer);
}
