version: 1
description: Matches its skill to yours, to keep the game close.
alpha: 8
haste: 0.2
matches_alpha: true
