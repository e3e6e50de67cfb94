# A Satisfice match record.
version: 1
game: ellsberg
parameters:
  balls: 100
  colour: alternate
  known: half
  rounds: 6
seed: 1
started: "2026-12-21T05:38:09Z"
seats:
  - name: random
    agent: {name: random, alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0, description: "Plays any legal move, all equally likely."}
  - name: random
    agent: {name: random, alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0, description: "Plays any legal move, all equally likely."}
step_count: 5
steps:
  - {player: 1, move: unknown, mind: {alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0}, effort: {method: coin, proposals: 1, rejections: 0, nodes: 1}}
  - {player: 2, move: 58, mind: {alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0}, effort: {method: coin, proposals: 1, rejections: 0, nodes: 1}}
  - {player: chance, move: white}
  - {player: 1, move: unknown, mind: {alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0}, effort: {method: coin, proposals: 1, rejections: 0, nodes: 1}}
  - {player: 2, move: 96, mind: {alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0}, effort: {method: coin, proposals: 1, rejections: 0, nodes: 1}}
