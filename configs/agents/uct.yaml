version: 1
description: The outside baseline, Monte Carlo tree search with 10,000 random playouts a move.
playouts: 10000
games:
  hypergammon: {playouts: 1000, description: "The outside baseline, with 1,000 random playouts a move."}
  backgammon: {playouts: 1000, description: "The outside baseline, with 1,000 random playouts a move."}
