version: 1
description: A fair player. It takes a win when it is there, but can be outwitted.
alpha: 20
stakes: 2
haste: 0.2
games:
  tictactoe: {alpha: 13, haste: 0.4}
  medium-board: {alpha: 25, depth: 2, haste: 0.3}
  large-board: {alpha: 56, depth: 1, haste: 0.2}
  connect4: {alpha: 20, depth: 4, haste: 0.25}
  backgammon-lite: {alpha: 12, depth: 2, haste: 0.78}
  hypergammon: {alpha: 12, depth: 2, haste: 0.63}
  backgammon: {alpha: 16, depth: 2, haste: 0.5}
  pig: {alpha: 120, gamma: -10.5, depth: 2, haste: 0.05, description: "A fair player, but a timid one."}
  short-pig: {gamma: -5.8}
  ellsberg: {alpha: 3.5, haste: 0}
  straws: {alpha: 3.8, haste: 0}
  tree: {alpha: 6, stakes: 2, haste: 0}
