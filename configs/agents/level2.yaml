version: 1
description: A casual player. It sees most threats that are one move away.
alpha: 6
haste: 0.1
games:
  tictactoe: {alpha: 5, haste: 0.3}
  connect4: {alpha: 8.6, depth: 3, haste: 0.2}
  backgammon-lite: {alpha: 1.6, depth: 1, haste: 0.1}
  hypergammon: {alpha: 2, depth: 1, haste: 0.1}
  backgammon: {alpha: 5, depth: 1, haste: 0.1}
  pig: {alpha: 12, depth: 2, haste: 0.1}
  ellsberg: {haste: 0}
  tree: {haste: 0}
