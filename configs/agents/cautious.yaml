version: 1
description: Expects bad luck, so it gives up a little to play safe.
alpha: 100
haste: 0.05
gamma: -4
games:
  ellsberg: {alpha: 10}
  leduc: {alpha: 2, gamma: -0.3}
