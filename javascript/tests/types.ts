// This is only compiled. Each line that expects an error fails the build if there is none.
import { load, type Rules } from "satisfice";

const rules: Rules<number, "up" | "down"> = {
  start: () => 0,
  turn: (height) => (height == 0 ? 0 : "over"),
  moves: () => ["up", "down"],
  after: (height, move) => height + (move == "up" ? 1 : -1),
  payoff: (height) => height,
};
const game = (await load()).gameFromRules(rules, "climb", { players: ["me"] });
export const move: "up" | "down" = game.agentAtLevel(2).choose(game.positionOf(0)).move;
export const height: number = game.start().after(move).state;
// @ts-expect-error
game.start().after("sideways");
// @ts-expect-error
game.positionOf("0");
// @ts-expect-error
game.agentAtLevel(2).choose(game.start(), { time: 1 });
