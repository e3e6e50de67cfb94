# A Satisfice match record.
version: 1
game: backgammon-lite
parameters:
  checkers: 5
  estimate: full
  faces: 3
  first: 1
  layout: standard
  points: 12
seed: 1
started: "2026-12-21T05:38:09Z"
seats:
  - name: random
    agent: {name: random, alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0, description: "Plays any legal move, all equally likely."}
  - name: random
    agent: {name: random, alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0, description: "Plays any legal move, all equally likely."}
step_count: 6
steps:
  - {player: chance, move: 22}
  - {player: 1, move: 7/5 7/5 3/1 3/1, mind: {alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0}, effort: {method: coin, proposals: 1, rejections: 0, nodes: 1}}
  - {player: chance, move: 32}
  - {player: 2, move: bar/11 7/4, mind: {alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0}, effort: {method: coin, proposals: 1, rejections: 0, nodes: 1}}
  - {player: chance, move: 22}
  - {player: 1, move: 5/3 5/3 3/1 3/1, mind: {alpha: 0, beta: 0, gamma: 0, depth: 1, haste: 0}, effort: {method: coin, proposals: 1, rejections: 0, nodes: 1}}
