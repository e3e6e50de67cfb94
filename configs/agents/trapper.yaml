version: 1
description: Plays soundly, but expects you to slip now and then, and sets traps.
alpha: inf
haste: 0.001
beta: -10
games:
  connect4: {beta: -30, haste: 0.02}
