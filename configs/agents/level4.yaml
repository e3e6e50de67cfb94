version: 1
description: A good player. Its mistakes are small ones.
alpha: 16
haste: 0.3
games:
  connect4: {alpha: 25, depth: 6, haste: 0.15}
  backgammon-lite: {alpha: 13, depth: 2, haste: 0.58}
  hypergammon: {alpha: 40, depth: 2, haste: 0.2}
  backgammon: {alpha: 40, depth: 2, haste: 0.2}
  pig: {alpha: 100, depth: 3, haste: 0.1}
