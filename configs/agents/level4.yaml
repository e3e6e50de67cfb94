version: 1
description: A good player. Its mistakes are small ones.
alpha: 28
stakes: 2
haste: 0.15
games:
  tictactoe: {alpha: 16, haste: 0.3}
  medium-board: {alpha: 44, depth: 2, haste: 0.17}
  large-board: {alpha: 51, depth: 2, haste: 0.17}
  connect4: {alpha: 34, depth: 6, haste: 0.15}
  backgammon-lite: {alpha: 13, depth: 2, haste: 0.61}
  hypergammon: {alpha: 16, depth: 2, haste: 0.5}
  backgammon: {alpha: 22, depth: 2, haste: 0.35}
  pig: {alpha: 120, gamma: -7, depth: 2, haste: 0.05, description: "A good player. It holds too soon."}
  short-pig: {gamma: -4}
  ellsberg: {alpha: 6, haste: 0}
  straws: {alpha: 5.5, haste: 0}
  tree: {alpha: 14, stakes: 2, haste: 0}
