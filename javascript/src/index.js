// Opponents with a difficulty slider, for Node and web workers. docs/game-developers.md is the guide.
import { NumberedRules } from "./callbacks.js";
import { Engine } from "./engine.js";
import { Native, SatisficeError } from "./native.js";
import instantiate from "./satisfice_c.js";

export { SatisficeError };

/** @typedef {number | "chance" | "over"} Turn */

/**
 * A game of your own. No function may change a state. The optional ones are the hooks of
 * docs/library.md.
 * @template State
 * @template {number | string} Move
 * @typedef {object} Rules
 * @property {() => State} start
 * @property {(state: State) => Turn} turn Players are numbered from 0.
 * @property {(state: State) => Iterable<Move>} moves
 * @property {(state: State, move: Move) => State} after
 * @property {(state: State, player: number) => number} payoff From -1 to 1, unless there is a range.
 * @property {(state: State) => string | number | bigint} [key] Equal only for states that play alike. States that are objects need it.
 * @property {(state: State, player: number) => number} [estimate] A guess at the payoff, for where the search stops.
 * @property {(state: State) => Iterable<number>} [features] What a learned model reads.
 * @property {(state: State, move: Move) => number} [prior] A move's weight. At chance's turn, its probability.
 * @property {(state: State, move: Move, player: number) => number} [reward]
 * @property {(state: State, player: number) => [number, number]} [range]
 * @property {(state: State, player: number) => string} [sees]
 * @property {(state: State) => number} [mover]
 * @property {(state: State, move: Move) => number} [habit]
 * @property {(state: State) => string} [picture]
 * @property {(state: State) => State} [canonical]
 * @property {(state: State, move: Move) => number} [promise]
 */

/**
 * @typedef {object} Facts
 * @property {number | "full"} [usual_depth] How many moves ahead an agent looks. A large game needs it.
 * @property {number | "full"} [deepest_depth]
 * @property {string[]} [players]
 * @property {boolean} [loops] Play can go on for ever.
 * @property {boolean} [iterates_quickly]
 * @property {boolean} [horizon_before_roll]
 * @property {boolean} [only_rolls_recur]
 * @property {boolean} [orders_by_estimate]
 */

/**
 * @typedef {object} Options
 * @property {number} [seconds] A budget for a move, which picks its depth. For learning, how long.
 * @property {number} [nodes] A budget for a move that gives the same depth on any machine.
 * @property {number | bigint} [seed] By default a move takes any, and learning and calibrating take 1.
 * @property {number} [games] How many to learn from, or to play for each comparison of levels.
 * @property {number} [depth] The top level's, in calibrating.
 * @property {number} [memory] The most bytes for an agent's table. The default is 64 MB.
 * @property {(work: number) => boolean | void} [keepGoing] Called often, with the nodes, games or comparisons so far. Returning false cancels the work.
 */

/** Levels and models, by the names of their files. @typedef {Record<string, Uint8Array | string>} Files */

/**
 * Starts the engine. Call it once.
 * @param {object} [settings]
 * @param {string | URL} [settings.wasm] Where satisfice_c.wasm is, if a bundler has moved it.
 * @param {(warning: string) => void} [settings.onWarning] By default, warnings go to the console.
 */
export async function load({ wasm, onWarning = console.warn } = {}) {
  const module = await instantiate(wasm ? { locateFile: () => String(wasm) } : {});
  return new Satisfice(new Engine(new Native(module, onWarning)));
}

/** @type {WeakMap<Freeable, { engine: Engine, own?: NumberedRules, handle: number }>} */
const insides = new WeakMap();

/** @param {Freeable} object */
function inside(object) {
  const found = insides.get(object);
  if (!found) throw new TypeError(`this is not a game, a position or an agent: ${object}`);
  return found;
}

/**
 * @template {Freeable} T
 * @param {T} object
 * @param {{ engine: Engine, own?: NumberedRules }} origin
 * @param {number} handle
 */
function adopt(object, origin, handle) {
  insides.set(object, { ...origin, handle });
  origin.engine.native.unreachable.register(object, handle, object);
  return object;
}

/**
 * @param {{ engine: Engine, own?: NumberedRules }} origin
 * @param {{ name: string, number: number }} move
 * @returns {any}
 */
const moveOf = ({ own }, { name, number }) => (own ? own.moves[number] : name);

class Freeable {
  /** Frees its memory now. Otherwise that waits for the garbage collector. */
  free() {
    const { engine, handle } = inside(this);
    if (engine.native.unreachable.unregister(this)) engine.native.call("free", handle);
  }
}

export class Satisfice {
  #engine;

  /** `load` makes it. @param {any} engine */
  constructor(engine) {
    this.#engine = /** @type {Engine} */ (engine);
  }

  /**
   * A game that ships, such as "connect4".
   * @param {string} name
   * @param {Record<string, string | number | boolean>} [settings]
   * @returns {Game<undefined, string>}
   */
  gameNamed(name, settings = {}) {
    const engine = this.#engine;
    return adopt(
      new Game(),
      { engine },
      engine.make("game_named", String(name), JSON.stringify(settings)),
    );
  }

  /**
   * The game in the text of a .yaml, .efg or .nfg file.
   * @param {string} text
   * @returns {Game<undefined, string>}
   */
  gameFromText(text) {
    const engine = this.#engine;
    const bytes = new TextEncoder().encode(text);
    return adopt(new Game(), { engine }, engine.make("game_from_text", bytes, bytes.length));
  }

  /**
   * @template State
   * @template {number | string} Move
   * @param {Rules<State, Move>} rules
   * @param {string} name Levels and models know the game by it.
   * @param {Facts} [facts]
   * @returns {Game<State, Move>}
   */
  gameFromRules(rules, name, facts = {}) {
    const engine = this.#engine;
    const own = new NumberedRules(rules);
    if (typeof name != "string") throw new TypeError("give the game a name, after its rules");
    const handle = engine.make(
      "game_from_rules",
      engine.callbacks.tableOf(own),
      name,
      JSON.stringify(facts),
    );
    return adopt(new Game(), { engine, own }, handle);
  }
}

/**
 * @template State
 * @template {number | string} Move
 */
export class Game extends Freeable {
  /** @returns {Position<State, Move>} */
  start() {
    return this.positionFromText("");
  }

  /**
   * @param {string} text
   * @returns {Position<State, Move>}
   */
  positionFromText(text) {
    const game = inside(this);
    return adopt(
      new Position(),
      game,
      game.engine.make("position_from_text", game.handle, String(text)),
    );
  }

  /**
   * The position of one of your own states, which must not change afterwards.
   * @param {State} state
   * @returns {Position<State, Move>}
   */
  positionOf(state) {
    const game = inside(this);
    const number = game.own ? game.engine.callbacks.states.add({ state }) : 0;
    return adopt(
      new Position(),
      game,
      game.engine.make("position_from_state", game.handle, number),
    );
  }

  /**
   * @param {string} text A preset's name, settings, or both: "level3", "level6,gamma=-1".
   * @param {Files} [files]
   * @returns {Agent<State, Move>}
   */
  loadAgent(text, files = {}) {
    return this.#agent("agent_load", String(text), files);
  }

  /**
   * @param {number} level For a difficulty slider: any number from 1 to 6.
   * @param {Files} [files]
   * @returns {Agent<State, Move>}
   */
  agentAtLevel(level, files = {}) {
    return this.#agent("agent_at_level", Number(level), files);
  }

  /**
   * Learns an estimate by self-play, and keeps it among the files as `model`.
   * @param {Files} files
   * @param {string} model
   * @param {Options} options
   * @returns {Record<string, any>} What the command line's `learn --json` gives.
   */
  learn(files, model, options) {
    return this.#work("learn", files, model, options);
  }

  /**
   * Puts six evenly spaced levels among the files.
   * @param {Files} files
   * @param {string} [model]
   * @param {Options} [options]
   * @returns {Record<string, any>} What the command line's `calibrate --json` gives.
   */
  calibrate(files, model, options) {
    return this.#work("calibrate", files, model, options);
  }

  /**
   * @param {string} name
   * @param {string | number} value
   * @param {Files} files
   * @returns {Agent<State, Move>}
   */
  #agent(name, value, files) {
    const game = inside(this);
    const handle = game.engine.withFiles(files, (lent) =>
      game.engine.make(name, game.handle, value, lent),
    );
    return adopt(new Agent(), game, handle);
  }

  /**
   * @param {string} name
   * @param {Files} files
   * @param {string | undefined} model
   * @param {Options} options
   */
  #work(name, files, model, options = {}) {
    const { engine, handle } = inside(this);
    const work = (/** @type {number} */ lent) =>
      engine.run(name, [handle, lent, model && String(model)], options, ({ json }) =>
        JSON.parse(json),
      );
    return engine.withFiles(files, work, true);
  }
}

/**
 * A moment in a game. It never changes.
 * @template State
 * @template {number | string} Move
 */
export class Position extends Freeable {
  /** @returns {Turn} */
  get turn() {
    const { turn } = this.#describe();
    return turn >= 0 ? turn : turn == -1 ? "chance" : "over";
  }

  /** What `positionFromText` reads, if the game has a notation. @returns {string} */
  get text() {
    return this.#describe().text;
  }

  /** @returns {string} */
  get picture() {
    return this.#describe().picture;
  }

  /** With rules of your own, their state. */
  get state() {
    return /** @type {State} */ (
      inside(this).engine.callbacks.states.get(this.#describe().state)?.state
    );
  }

  /** @returns {{ move: Move, prior: number }[]} */
  moves() {
    const own = inside(this);
    return Array.from({ length: this.#describe().moves }, (_, index) => {
      const move = own.engine.native.ask("move", "position_move", own.handle, index);
      return { move: moveOf(own, move), prior: move.prior };
    });
  }

  /**
   * A move from the prior, which at chance's turn is a fair roll.
   * @param {number | bigint} [seed]
   * @returns {Move}
   */
  draw(seed = 0) {
    const own = inside(this);
    return moveOf(own, own.engine.native.ask("move", "position_draw", own.handle, BigInt(seed)));
  }

  /**
   * @param {Move} move
   * @returns {Position<State, Move>}
   */
  after(move) {
    const own = inside(this);
    return adopt(new Position(), own, own.engine.make("position_after", own.handle, String(move)));
  }

  /**
   * @param {number} player
   * @returns {number}
   */
  payoff(player) {
    const { engine, handle } = inside(this);
    return engine.native.ask("double", "position_payoff", handle, Number(player)).value;
  }

  #describe() {
    const { engine, handle } = inside(this);
    return engine.native.ask("position", "position_describe", handle);
  }
}

/**
 * An opponent.
 * @template State
 * @template {number | string} Move
 */
export class Agent extends Freeable {
  /**
   * One exact draw of its move.
   * @param {Position<State, Move>} position
   * @param {Options} [options]
   * @returns {{ move: Move, depth: number, nodes: number }}
   */
  choose(position, options = {}) {
    return this.#ask("choose", position, options, ({ move, number, depth, work }) => ({
      move: moveOf(inside(this), { name: move, number }),
      depth: depthOf(depth),
      nodes: work,
    }));
  }

  /**
   * Its value of each move, and how likely it is to play it.
   * @param {Position<State, Move>} position
   * @param {Options} [options]
   * @returns {{ value: number, depth: number, moves: { move: Move, prior: number, value: number, probability: number }[] }}
   */
  solve(position, options = {}) {
    const own = inside(this);
    return this.#ask("solve", position, options, ({ value, depth, moves }, task) => ({
      value,
      depth: depthOf(depth),
      moves: Array.from({ length: moves }, (_, index) => {
        const { name, number, ...figures } = own.engine.native.ask(
          "move",
          "task_move",
          task,
          index,
        );
        return { move: moveOf(own, { name, number }), ...figures };
      }),
    }));
  }

  /**
   * @template T
   * @param {string} name
   * @param {Position<State, Move>} position
   * @param {Options} options
   * @param {(result: import("./native.js").Struct<"result">, task: number) => T} read
   */
  #ask(name, position, options, read) {
    const { engine, handle } = inside(this);
    if (inside(position).engine !== engine)
      throw new SatisficeError("bad handle", "the position is from another call of load");
    return engine.run(name, [handle, inside(position).handle], options, read);
  }
}

/** @param {number} depth */
const depthOf = (depth) => (depth == 2 ** 31 - 1 ? Infinity : depth);
