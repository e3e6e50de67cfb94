version: 1
description: Plays any legal move, all equally likely.
alpha: 0
beta: 0
depth: 1
