version: 1
description: The strongest that still answers at once.
alpha: 1000
haste: 0.05
games:
  connect4: {alpha: 1000, depth: 11, haste: 0.03}
  backgammon-lite: {alpha: 1000, depth: 4, haste: 0.02}
  hypergammon: {alpha: 1000, depth: 3, haste: 0.02}
  backgammon: {alpha: 1000, depth: 2, haste: 0.02}
  pig: {alpha: 1000, depth: 12, haste: 0.005}
