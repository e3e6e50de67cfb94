# A Satisfice match record.
version: 2
game: backgammon
parameters:
  checkers: 15
  estimate: full
  faces: 6
  first: 1
  layout: standard
  points: 24
seed: 7
started: "2026-01-31T18:05:00Z"
seats:
  - name: "no"
  - name: sharp
    agent: {name: sharp, alpha: .inf, beta: -.inf, gamma: 0, depth: 2, haste: 1.0e-07, estimate: "learned@0123456789abcdef", habits: true}
series: {game: 2, games: 3, length: 5, score: [1, 0]}
result: {winner: 2, payoff: 1, points: 2, how: dropped cube}
step_count: 4
steps:
  - {player: chance, move: "31"}
  - {player: 1, move: "8/5 6/5"}
  - {player: chance, move: "42"}
  - {player: 2, move: "8/4 6/4", mind: {alpha: .inf, beta: -.inf, gamma: 0, depth: 2, haste: 1.0e-07, estimate: "learned@0123456789abcdef", habits: true}}
