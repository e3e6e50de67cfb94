version: 1
description: Works out from your moves how often you err, and plays to exploit that.
alpha: 200
haste: 0.01
beta: -10
learns_beta: true
only: []  # It does no better than a good fixed beta, so it is offered only by name.
games:
  connect4: {depth: 6}
