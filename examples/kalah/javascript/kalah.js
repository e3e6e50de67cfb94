// Kalah. Pits 0 to 5 and store 6 are yours, and 7 to 13 are the opponent's.
/** @typedef {{ pits: number[], player: number }} Board */

/** @type {(board: Board, player: number) => number} */
const row = ({ pits }, player) => pits.slice(7 * player, 7 * player + 6).reduce((a, b) => a + b);
/** @type {(board: Board, player: number) => number} */
const lead = ({ pits }, player) => pits[7 * player + 6] - pits[13 - 7 * player];

/** @satisfies {import("satisfice").Rules<Board, number>} */
export const rules = {
  start: () => ({ pits: [4, 4, 4, 4, 4, 4, 0, 4, 4, 4, 4, 4, 4, 0], player: 0 }),
  turn: (board) => (row(board, 0) && row(board, 1) ? board.player : "over"),
  moves: ({ pits, player }) => [0, 1, 2, 3, 4, 5].map((n) => n + 7 * player).filter((n) => pits[n]),
  after({ pits: [...pits], player }, pit) {
    const store = 7 * player + 6;
    let seeds = pits[pit];
    for (pits[pit] = 0; seeds > 0; --seeds)
      ++pits[(pit = (pit + (pit == 18 - store ? 2 : 1)) % 14)];
    if (pit == store) return { pits, player };
    if (Math.floor(pit / 7) == player && pits[pit] == 1 && pits[12 - pit] > 0) {
      pits[store] += pits[12 - pit] + 1;
      pits[pit] = pits[12 - pit] = 0;
    }
    return { pits, player: 1 - player };
  },
  payoff: (board, who) => Math.sign(lead(board, who) + row(board, who) - row(board, 1 - who)),
  estimate: (board, player) => Math.tanh(lead(board, player) / 8),
  key: ({ pits, player }) => String.fromCharCode(player, ...pits),
};
