version: 1
description: A casual player, who often makes mistakes.
alpha: 6
stakes: 2
haste: 0.1
self_interested: auto
games:
  tictactoe: {alpha: 1.7, gamma: 0, depth: usual, haste: 0.02, estimate: learned, habits: false}
  medium-board: {alpha: 1.7, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: false}
  large-board: {alpha: 3.6, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: false}
  connect4: {alpha: 0.25, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  backgammon-lite: {alpha: 0.76, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  hypergammon: {alpha: 1.2, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  backgammon: {alpha: 11, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true, rating: PR 24}
  with-cube: {haste: 0, per_stake: true}
  pig: {alpha: 4, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  short-pig: {alpha: 2.5, gamma: 0, depth: 1, haste: 0.02, estimate: learned, habits: true}
  ellsberg: {alpha: 2.1, haste: 0}
  straws: {alpha: 2.4, haste: 0}
  tree: {alpha: 2.5, stakes: 2, haste: 0}
