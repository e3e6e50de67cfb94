version: 1
description: Expects good luck, so it takes risks.
alpha: 100
haste: 0.05
gamma: 4
games:
  ellsberg: {alpha: 10}
  leduc: {alpha: 2, gamma: 0.3}
