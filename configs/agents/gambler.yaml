version: 1
description: Feels lucky, and takes risks to prove it.
alpha: 100
haste: 0.05
gamma: 4
games:
  ellsberg: {alpha: 10}
  leduc: {alpha: 2, gamma: 0.3}
