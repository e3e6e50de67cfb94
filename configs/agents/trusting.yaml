version: 1
description: Plays well, but believes that you are on its side.
alpha: 20
haste: 0.1
beta: 5
games:
  connect4: {depth: 6}
  leduc: {alpha: 1, beta: 0.3}
