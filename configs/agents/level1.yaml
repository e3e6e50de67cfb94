version: 1
description: A beginner. It plays only a little better than random.
alpha: 2
stakes: 2
haste: 0.05
self_interested: auto
games:
  tictactoe: {alpha: 0.42, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: false}
  medium-board: {alpha: 0.61, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: false}
  large-board: {alpha: 0.78, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: false}
  connect4: {alpha: 0.69, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: false}
  backgammon-lite: {alpha: 0.19, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  hypergammon: {alpha: 0.16, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  backgammon: {alpha: 0.72, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true, rating: PR 100}
  with-cube: {haste: 0, per_stake: true}
  pig: {alpha: 0.25, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  short-pig: {alpha: 0.25, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  ellsberg: {alpha: 1, haste: 0}
  straws: {alpha: 1.2, haste: 0}
  tree: {alpha: 1, stakes: 2, haste: 0}
