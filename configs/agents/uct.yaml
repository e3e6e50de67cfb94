version: 1
description: A standard method to compare with, Monte Carlo tree search, with 10,000 random playouts a move.
playouts: 10000
games:
  hypergammon: {playouts: 1000, description: "Monte Carlo tree search, with 1,000 random playouts a move."}
  backgammon: {playouts: 1000, description: "Monte Carlo tree search, with 1,000 random playouts a move."}
