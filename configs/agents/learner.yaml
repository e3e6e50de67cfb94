version: 1
description: Works out how well you play from your moves, and takes what you allow.
alpha: 200
haste: 0.01
beta: -10
learns_beta: true
only: []  # It does no better than a good fixed beta, so it is offered only by name.
games:
  connect4: {depth: 6}
