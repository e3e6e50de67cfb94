version: 1
name: sample
description: Uses every key.
alpha: 12
beta: -3
gamma: 1/2
stakes: 4
depth: full
haste: 1%
method: pruned
learns_beta: true
matches_alpha: true
playouts: 0
only: [tictactoe, tree]
with_horizon:
  name: sample-{depth}
  description: Looks {depth} moves ahead.
games:
  connect4: {alpha: 30, depth: 8}
  medium-board: {alpha: 5, stakes: 1, depth: usual}
