# A Satisfice match record.
version: 3
game: tictactoe
parameters:
  columns: 3
  line: 3
  rows: 3
seed: 7
started: "2026-01-31T18:05:00Z"
seats:
  - name: first
  - name: person
handovers:
  - after: 2
    seat: 2
    name: casual
    agent: {name: casual, alpha: 4, beta: -4, gamma: 0, depth: usual, haste: 0}
  - after: 5
    seat: 2
    name: person
step_count: 6
steps:
  - {player: 1, move: a1}
  - {player: 2, move: b2}
  - {player: 1, move: a2}
  - {player: 2, move: c3, mind: {alpha: 4, beta: -4, gamma: 0, depth: full, haste: 0}}
  - {player: 1, move: b1}
  - {player: 2, move: a3}
