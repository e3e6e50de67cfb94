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
seed: 3
started: "2026-12-21T16:42:31Z"
seats:
  - name: level4
    agent: {name: level4, alpha: 13, beta: -13, gamma: 0, depth: 2, haste: 0.61, description: A good player. Its mistakes are small ones.}
  - name: cautious
    agent: {name: cautious, alpha: 100, beta: -100, gamma: -4, depth: usual, haste: 0.05, description: "Fears bad luck, and pays to avoid it."}
step_count: 34
steps:
  - {player: chance, move: 31}
  - {player: 1, move: 7/4 4/3, mind: {alpha: 13, beta: -13, gamma: 0, depth: 2, haste: 0.61}, effort: {method: exact, proposals: 3, rejections: 2, nodes: 281}}
  - {player: chance, move: 31}
  - {player: 2, move: 12/9 7/6, mind: {alpha: 100, beta: -100, gamma: -4, depth: 3, haste: 0.05}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 10263}}
  - {player: chance, move: 32}
  - {player: 1, move: bar/11 11/8, mind: {alpha: 13, beta: -13, gamma: 0, depth: 2, haste: 0.61}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 181}}
  - {player: chance, move: 33}
  - {player: 2, move: 9/6 7/4 6/3 6/3, mind: {alpha: 100, beta: -100, gamma: -4, depth: 3, haste: 0.05}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 1603}}
  - {player: chance, move: 21}
  - {player: 1, move: 12/11 11/9, mind: {alpha: 13, beta: -13, gamma: 0, depth: 2, haste: 0.61}, effort: {method: exact, proposals: 9, rejections: 8, nodes: 171}}
  - {player: chance, move: 32}
  - {player: 2, move: bar/11 11/8, mind: {alpha: 100, beta: -100, gamma: -4, depth: 3, haste: 0.05}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 1246}}
  - {player: chance, move: 32}
  - {player: 1, move: 8/5 5/3, mind: {alpha: 13, beta: -13, gamma: 0, depth: 2, haste: 0.61}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 179}}
  - {player: chance, move: 32}
  - {player: 2, move: bar/11 11/8, mind: {alpha: 100, beta: -100, gamma: -4, depth: 3, haste: 0.05}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 517}}
  - {player: chance, move: 22}
  - {player: 1, move: 9/7 7/5 5/3 3/1, mind: {alpha: 13, beta: -13, gamma: 0, depth: 2, haste: 0.61}, effort: {method: exact, proposals: 4, rejections: 3, nodes: 99}}
  - {player: chance, move: 21}
  - {player: 2, move: bar/12 3/1, mind: {alpha: 100, beta: -100, gamma: -4, depth: 3, haste: 0.05}, effort: {method: exact, proposals: 3, rejections: 2, nodes: 563}}
  - {player: chance, move: 32}
  - {player: 1, move: bar/11 11/8, mind: {alpha: 13, beta: -13, gamma: 0, depth: 2, haste: 0.61}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 21}}
  - {player: chance, move: 11}
  - {player: 2, move: 3/2 3/2 3/2 2/1, mind: {alpha: 100, beta: -100, gamma: -4, depth: 3, haste: 0.05}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 1377}}
  - {player: chance, move: 32}
  - {player: 1, move: 8/5 5/3, mind: {alpha: 13, beta: -13, gamma: 0, depth: 2, haste: 0.61}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 28}}
  - {player: chance, move: 32}
  - {player: 2, move: 12/9 9/7, mind: {alpha: 100, beta: -100, gamma: -4, depth: 3, haste: 0.05}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 171}}
  - {player: chance, move: 33}
  - {player: 1, move: 3/off 3/off 3/off 3/off, mind: {alpha: 13, beta: -13, gamma: 0, depth: 2, haste: 0.61}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 19}}
  - {player: chance, move: 31}
  - {player: 2, move: 7/4 2/1, mind: {alpha: 100, beta: -100, gamma: -4, depth: 3, haste: 0.05}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 27}}
  - {player: chance, move: 31}
  - {player: 1, move: 3/2 2/off, mind: {alpha: 13, beta: -13, gamma: 0, depth: 2, haste: 0.61}, effort: {method: exact, proposals: 1, rejections: 0, nodes: 2}}
