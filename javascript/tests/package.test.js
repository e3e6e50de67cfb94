import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import test from "node:test";
import { load, SatisficeError } from "satisfice";

const warnings = [];
const satisfice = await load({ onWarning: (warning) => warnings.push(warning) });

/** Take one to three stones, and whoever takes the last wins. */
const stones = {
  start: () => ({ left: 14, player: 0 }),
  turn: ({ left, player }) => (left > 0 ? player : "over"),
  moves: ({ left }) => [1, 2, 3].filter((take) => take <= left),
  after: ({ left, player }, take) => ({ left: left - take, player: 1 - player }),
  payoff: (state, player) => (player == state.player ? -1 : 1),
  features: ({ left, player }) =>
    Array.from({ length: 8 }, (_, i) => Number((left % 4) + 4 * player == i)),
  key: JSON.stringify,
};

test("a shipped model gives the policy that the native program does", () => {
  const program = `${process.env.SATISFICE_ROOT}/build/satisfice`;
  const wanted = JSON.parse(
    execFileSync(program, "solve connect4 --position 4453 --agent level4 --json".split(" ")),
  );
  const game = satisfice.gameNamed("connect4");
  const found = game.agentAtLevel(4).solve(game.positionFromText("4453"));
  assert.deepEqual(
    found.moves.map(({ move }) => move),
    [..."1234567"],
  );
  found.moves.forEach(({ probability }, i) =>
    assert.ok(Math.abs(probability - wanted.moves[i].probability) < 1e-12),
  );
});

test("positions, settings and a tree's text", () => {
  const wide = satisfice.gameNamed("tictactoe", { columns: 4 }).start().after("a1");
  assert.deepEqual([wide.text, wide.turn, wide.moves().length], ["..../..../x...", 1, 11]);
  const coin = satisfice
    .gameFromText(
      "game: tree\nplayers: [me]\nroot: {turn: chance, moves: [{name: tête, payoff: 2}]}",
    )
    .start();
  assert.equal(coin.turn, "chance");
  assert.equal(coin.after(coin.draw()).payoff(0), 2);
});

test("rules in JavaScript are played from their own state", () => {
  const game = satisfice.gameFromRules(stones, "stones");
  const position = game.positionOf({ left: 103, player: 1 });
  const { move, depth } = game.loadAgent("alpha=inf").choose(position);
  assert.deepEqual([move, depth], [3, Infinity]);
  assert.deepEqual(position.after(move).state, { left: 100, player: 0 });
});

test("chance, rewards, ranges, pictures and hidden moves reach the search", () => {
  const gamble = satisfice.gameFromRules(
    {
      start: () => "",
      turn: (path) => ({ "": 0, risk: "chance" })[path] ?? "over",
      moves: (path) => (path ? ["win", "lose"] : ["risk", "safe"]),
      after: (path, move) => path + move,
      payoff: (path) => (path == "riskwin" ? 8 : 0),
      prior: (_, move) => ({ win: 0.25, lose: 0.75 })[move] ?? 1,
      reward: (_, move) => (move == "safe" ? 1.5 : 0),
      range: () => [0, 10],
      picture: (path) => `→ ${path}`,
    },
    "gamble",
    { players: ["me"] },
  );
  assert.deepEqual(
    gamble
      .loadAgent("alpha=inf")
      .solve(gamble.start())
      .moves.map(({ value }) => value),
    [2, 1.5],
  );
  assert.equal(gamble.start().after("risk").picture, "→ risk");

  const pennies = satisfice.gameFromRules(
    {
      start: () => "",
      turn: (sides) => (sides.length == 2 ? "over" : sides.length),
      moves: () => "ht",
      after: (sides, side) => sides + side,
      payoff: (sides, player) => (({ hh: 1, tt: 0.5 })[sides] ?? 0) * (1 - 2 * player),
      sees: (sides, player) => (player == 0 ? sides : sides.length),
    },
    "pennies",
  );
  assert.ok(Math.abs(pennies.loadAgent("alpha=inf").solve(pennies.start()).value - 1 / 3) < 1e-4);
});

test("what the rules throw comes back, and their mistakes are named", () => {
  const solve = (changes) => () => {
    const game = satisfice.gameFromRules({ ...stones, ...changes }, "stones");
    game.loadAgent("alpha=2").solve(game.start());
  };
  const own = new RangeError("no payoff today");
  const payoff = () => {
    throw own;
  };
  assert.throws(solve({ payoff }), (error) => error === own);
  assert.throws(solve({ payoff: () => undefined }), /payoff must return a number/);
  assert.throws(solve({ payoff: () => 5 }), /outside the game's range/);
  assert.throws(solve({ turn: () => null }), /turn must return a player/);
  assert.throws(solve({ moves: () => [{}] }), /a number or a string/);
  assert.throws(solve({ key: undefined }), /need a key/);
  assert.throws(solve({ temperature: () => 1 }), /'temperature' is not offered/);
  assert.throws(solve({ after: undefined }), /no 'after'/);
  assert.throws(
    solve({ after: (state) => ({ ...state, moved: (state.moved ?? 0) + 1 }) }),
    /too long/,
  );
  assert.doesNotThrow(solve({}));
});

test("bad arguments and freed objects are refused", () => {
  assert.throws(() => satisfice.gameNamed("pig", { gaol: 5 }), /did you mean 'goal'/);
  const game = satisfice.gameNamed("pig");
  const agent = game.agentAtLevel(1);
  assert.throws(() => agent.choose(game.start(), { time: 1 }), /unknown option 'time'/);
  assert.throws(() => agent.choose(game.start(), { seed: 0.5 }), /seed: 0.5 is not a whole/);
  assert.throws(() => agent.choose("roll"), TypeError);
  assert.throws(() => agent.choose(satisfice.gameNamed("connect4").start()), /different games/);
  agent.free();
  agent.free();
  assert.throws(
    () => agent.choose(game.start()),
    (error) => error instanceof SatisficeError && error.status == "bad handle",
  );
});

test("work keeps to a budget, and can be cancelled", () => {
  const game = satisfice.gameNamed("connect4");
  const agent = game.loadAgent("alpha=5,depth=20");
  assert.throws(() => agent.choose(game.start(), { keepGoing: (nodes) => nodes < 1000 }), {
    status: "cancelled",
  });
  const { nodes, depth } = agent.choose(game.start(), { nodes: 2000 });
  assert.ok(nodes <= 2000 && depth >= 2);
});

test("levels and a model are made, resumed, and loaded from bytes", () => {
  const game = satisfice.gameFromRules(stones, "stones", { usual_depth: 1 });
  const files = {};
  assert.ok(game.learn(files, "stones.model", { games: 2048 }).result.score.low > 0.5);
  const options = { games: 10, depth: 1 };
  assert.throws(() =>
    game.calibrate(files, "stones.model", { ...options, keepGoing: (done) => done < 5 }),
  );
  assert.ok("calibration.checkpoint" in files);
  assert.equal(game.calibrate(files, "stones.model", options).levels.length, 6);
  assert.ok(!("calibration.checkpoint" in files));
  assert.match(warnings.join(), /more games are needed/);
  assert.equal(game.agentAtLevel(6, structuredClone(files)).choose(game.start()).move, 2);
});
