version: 1
description: Matches its skill to yours, to keep the game close, and remembers you from game to game.
alpha: 8
haste: 0.02
estimate: learned
matches_alpha: true
remembers: true
