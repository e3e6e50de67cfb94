version: 1
description: The strongest level. It all but never errs as far as it looks.
alpha: 1000
stakes: 2
haste: 0.02
games:
  tictactoe: {alpha: 1000, haste: 0.05}
  medium-board: {alpha: 1000, haste: 0.05}
  large-board: {alpha: 1000, haste: 0.05}
  connect4: {alpha: 150, depth: 10, haste: 0.06}
  backgammon-lite: {alpha: 1000, depth: 3, haste: 0.02}
  hypergammon: {alpha: 1000, depth: 3, haste: 0.02}
  backgammon: {alpha: 1000, depth: 2, haste: 0.02}
  pig: {alpha: 1000, depth: 8, haste: 0.01}
  ellsberg: {alpha: 1000, haste: 0}
  straws: {alpha: 1000, haste: 0}
  tree: {alpha: 1000, stakes: 2, haste: 0}
