// A web worker, so that the page never waits.
import { load } from "./node_modules/satisfice/index.js";
import { rules } from "./kalah.js";

const loading = load().then((library) => library.gameFromRules(rules, "kalah", { usual_depth: 6 }));

onmessage = async ({ data: { board, level } }) => {
  const game = await loading;
  const agent = game.agentAtLevel(level);
  postMessage(agent.choose(game.positionOf(board), { seconds: 0.3 }).move);
  agent.free();
};
