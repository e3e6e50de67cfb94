// The table of C functions that stands for rules in JavaScript. States and moves cross as numbers.

/** @typedef {import("./index.js").Rules<any, any>} AnyRules */

/** Objects that C holds by number. @template T */
class Kept {
  /** @type {Map<number, T>} */
  #values = new Map();
  #latest = 0;

  /** @param {T} value */
  add(value) {
    do this.#latest = (this.#latest % 0x3fffffff) + 1;
    while (this.#values.has(this.#latest));
    this.#values.set(this.#latest, value);
    return this.#latest;
  }

  /** @param {number} number */
  get(number) {
    return /** @type {T} */ (this.#values.get(number));
  }

  /** @param {number} number */
  delete(number) {
    this.#values.delete(number);
  }
}

/** One game's rules, with a number for each move that they have given. */
export class NumberedRules {
  /** @type {(number | string)[]} */
  moves = [];
  /** @type {Map<number | string, bigint>} */
  #numbers = new Map();

  /** @param {AnyRules} rules */
  constructor(rules) {
    this.rules = rules;
  }

  /** @param {unknown} move */
  numberOf(move) {
    if (typeof move != "number" && typeof move != "string")
      throw new TypeError(`moves: a move must be a number or a string, not ${typeof move}`);
    let number = this.#numbers.get(move);
    if (number === undefined) this.#numbers.set(move, (number = BigInt(this.moves.push(move) - 1)));
    return number;
  }
}

/** @param {string} text */
function hashOf(text) {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; ++i) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

/**
 * @param {string} hook
 * @param {unknown} value
 */
function numberFrom(hook, value) {
  if (typeof value == "number") return value;
  throw new TypeError(`${hook} must return a number, not ${typeof value}`);
}

/**
 * @param {string} hook
 * @param {unknown} value
 */
function playerFrom(hook, value) {
  if (value === "chance" || value === "over") return value == "chance" ? -1 : -2;
  if (Number.isInteger(value) && Number(value) >= 0) return Number(value);
  throw new TypeError(`${hook} must return a player from 0, "chance" or "over", not ${value}`);
}

/** The functions of satisfice_rules, in order. */
const members = `destroy release equal hash start turn moves after payoff name prior reward range
  sees mover temperature sharpest_temperature estimate habit features move_features picture
  position_text parse_position parse_move canonical draw move_count promise proven
  contenders`.split(/\s+/);
const ourOwn = ["destroy", "release", "equal", "hash", "name"];

export class Callbacks {
  /** @type {Kept<NumberedRules>} */
  #games = new Kept();
  /** @type {Kept<{ state: unknown, key?: string }>} */
  states = new Kept();
  /** @type {Record<string, number>} */
  #functions;
  #native;
  #threw;

  /** @param {import("./native.js").Native} native */
  constructor(native) {
    this.#native = native;
    this.#threw = native.copy("the rules threw an exception");
    const { module } = native;
    this.#functions = {
      destroy: module.addFunction((/** @type {number} */ self) => this.#games.delete(self), "vi"),
      release: module.addFunction((_, /** @type {number} */ s) => this.states.delete(s), "vii"),
    };
    this.#addHooks();
  }

  /** A satisfice_rules, every member of which is a word. @param {NumberedRules} game */
  tableOf(game) {
    const functions = members.map((name) => {
      const isTheirs = typeof Reflect.get(game.rules, name) == "function";
      if (isTheirs && (name == "name" || !(name in this.#functions)))
        throw new TypeError(
          `the hook '${name}' is not offered in JavaScript; rename that function`,
        );
      return isTheirs || ourOwn.includes(name) ? this.#functions[name] : 0;
    });
    const size = 4 * (3 + functions.length);
    return new Uint8Array(Uint32Array.of(size, 0, this.#games.add(game), ...functions).buffer);
  }

  #addHooks() {
    const native = this.#native;
    /** @typedef {(hook: string, value: any, out: number, game: NumberedRules) => void} Give */
    // A satisfice_answer is three function pointers.
    const adder = (/** @type {number} */ out, /** @type {number} */ place) =>
      native.module.wasmTable.get(native.memory.getUint32(out + 4 * place, true));
    /** @type {Record<string, Give>} */
    const give = {
      state: (_, state, out) => native.memory.setUint32(out, this.states.add({ state }), true),
      player: (hook, value, out) => native.memory.setInt32(out, playerFrom(hook, value), true),
      number: (hook, value, out) => native.memory.setFloat64(out, numberFrom(hook, value), true),
      range(hook, [low, high], out, game) {
        give.number(hook, low, out, game);
        give.number(hook, high, out + 8, game);
      },
      moves(_, moves, out, game) {
        const add = adder(out, 0);
        for (const move of moves) add(out, game.numberOf(move));
      },
      numbers(hook, numbers, out) {
        const add = adder(out, 1);
        for (const number of numbers) add(out, numberFrom(hook, number));
      },
      text(_, text, out) {
        const bytes = new TextEncoder().encode(String(text));
        const pointer = native.copy(bytes);
        adder(out, 2)(out, pointer, bytes.length);
        native.module._free(pointer);
      },
    };

    // Each hook's parameters, as s for a state, m for a move and p for a player, and its answer.
    const hooks = {
      start: " state",
      turn: "s player",
      moves: "s moves",
      after: "sm state",
      payoff: "sp number",
      prior: "sm number",
      reward: "smp number",
      range: "sp range",
      sees: "sp text",
      mover: "s player",
      estimate: "sp number",
      habit: "sm number",
      features: "s numbers",
      picture: "s text",
      canonical: "s state",
      promise: "sm number",
    };
    for (const [hook, shape] of Object.entries(hooks)) {
      const [parameters, answer] = shape.split(" ");
      this.#add(hook, parameters, (game, values) => {
        const out = values.pop();
        if (parameters) values[0] = this.states.get(values[0]).state;
        if (parameters[1] == "m") values[1] = game.moves[Number(values[1])];
        give[answer](hook, Reflect.get(game.rules, hook).apply(game.rules, values), out, game);
      });
    }
    this.#add("name", "sm", (game, [, move, out]) =>
      give.text("name", game.moves[Number(move)], out, game),
    );
    this.#add("equal", "ss", (game, [one, other, out]) => {
      const isEqual = this.#keyOf(game, one) === this.#keyOf(game, other);
      native.memory.setInt32(out, Number(isEqual), true);
    });
    this.#add("hash", "s", (game, [state, out]) => {
      const hash = hashOf(this.#keyOf(game, state));
      native.memory.setInt32(out, hash, true);
    });
  }

  /**
   * @param {string} name
   * @param {string} parameters
   * @param {(game: NumberedRules, values: any[]) => void} body
   */
  #add(name, parameters, body) {
    const signature = `ii${parameters.replace(/[sp]/g, "i").replace("m", "j")}i`;
    const guarded = (/** @type {number} */ self, /** @type {unknown[]} */ ...values) => {
      try {
        body(this.#games.get(self), values);
        return 0;
      } catch (error) {
        this.#native.keepThrown(error);
        return this.#threw;
      }
    };
    this.#functions[name] = this.#native.module.addFunction(guarded, signature);
  }

  /**
   * @param {NumberedRules} game
   * @param {number} number
   */
  #keyOf({ rules }, number) {
    const kept = this.states.get(number);
    if (kept.key !== undefined) return kept.key;
    const key = rules.key ? rules.key(kept.state) : kept.state;
    // Every object would be "[object Object]", and so equal to every other.
    if (!["string", "number", "bigint"].includes(typeof key))
      throw new TypeError(
        "the rules need a key that returns a string or a number, such as JSON.stringify",
      );
    return (kept.key = String(key));
  }
}
