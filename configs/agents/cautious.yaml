version: 1
description: Fears bad luck, and pays to avoid it.
alpha: 100
haste: 0.05
gamma: -4
games:
  ellsberg: {alpha: 10}
  leduc: {alpha: 2, gamma: -0.3}
