# What the window offers under "Experiments". `slider` is the one to drag.
experiments:
  - title: From dice to flawless
    slider: alpha
    game: tictactoe
    moves: [a1]
    players: ["alpha=4,beta=-inf", person]
    words: >-
      Only one square saves O. Drag α to the middle, and the agent would pick any square. Drag it
      right, and the losing ones fade. At ∞ only the best is left.
  - title: Setting traps
    slider: beta
    game: tictactoe
    moves: []
    players: [person, "alpha=inf,beta=-inf"]
    words: >-
      Against flawless replies every first move draws, so all are alike. Drag β towards the middle.
      The agent stops fearing the best reply, and picks the squares that leave room for a mistake.
  - title: Faith in the die
    slider: gamma
    game: pig
    moves: []
    players: [person, "alpha=inf,beta=-inf,depth=4,estimate=learned"]
    words: >-
      The curve shows the pot at which the agent stops rolling. Drag γ right, and it counts on good
      luck and rolls for longer. Drag it left, and it banks early.
