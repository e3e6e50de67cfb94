version: 1
description: A strong player. It seldom makes a mistake.
alpha: 50
stakes: 2
haste: 0.08
self_interested: auto
games:
  tictactoe: {alpha: 3.7, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: true}
  medium-board: {alpha: 9.8, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  large-board: {alpha: 61, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  connect4: {alpha: 23, gamma: 0, depth: 2, haste: 0.02, estimate: learned, habits: true}
  backgammon-lite: {alpha: 4.1, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  hypergammon: {alpha: 7.9, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  backgammon: {alpha: 90, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true, rating: PR 3}
  with-cube: {haste: 0, per_stake: true}
  pig: {alpha: 32, gamma: 0, depth: 2, haste: 0.02, estimate: learned, habits: true}
  short-pig: {alpha: 22, gamma: 0, depth: 2, haste: 0.02, estimate: learned, habits: true}
  ellsberg: {alpha: 12, haste: 0}
  straws: {alpha: 9, haste: 0}
  tree: {alpha: 40, stakes: 2, haste: 0}
