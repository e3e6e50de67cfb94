# A Satisfice match record.
version: 1
game: tictactoe
parameters:
  columns: 3
  line: 3
  rows: 3
seed: 7
started: "2026-01-31T18:05:00Z"
seats:
  - name: You
  - name: casual
    agent: {name: casual, alpha: 1.5, beta: -inf, gamma: 0, depth: usual, haste: 0.01, method: exact}
step_count: 5
steps:
  - {player: 1, move: a1}
  - {player: 2, move: a2, mind: {alpha: 1.5, beta: -inf, gamma: 0, depth: full, haste: 0.01}, effort: {method: exact, proposals: 3, rejections: 2, nodes: 5000}}
  - {player: 1, move: b1, note: a threat}
  - {player: 2, move: b2, mind: {alpha: 0, beta: -inf, gamma: 0, depth: 2, haste: 0.01}}
  - {player: 1, move: c1}
