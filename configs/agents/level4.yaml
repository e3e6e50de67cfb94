version: 1
description: A good player. Its mistakes are small ones.
alpha: 28
haste: 0.15
games:
  tictactoe: {alpha: 16, haste: 0.3}
  connect4: {alpha: 34, depth: 6, haste: 0.15}
  backgammon-lite: {alpha: 13, depth: 2, haste: 0.61}
  hypergammon: {alpha: 16, depth: 2, haste: 0.5}
  backgammon: {alpha: 22, depth: 2, haste: 0.35}
  pig: {alpha: 36, depth: 2, haste: 0.22}
  ellsberg: {haste: 0}
  tree: {haste: 0}
