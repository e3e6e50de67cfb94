version: 1
lesson: The three sliders
steps:
  - title: From random to flawless
    sliders: [alpha]
    game: tictactoe
    moves: [a1]
    players: ["alpha=4,beta=-inf", person]
    text: >-
      Only one square saves O from losing. Drag α to the middle, and the agent picks any square.
      Drag it right, and it picks the losing squares less often. At ∞ it always finds the right one.
  - title: Setting traps
    sliders: [beta]
    game: tictactoe
    players: [person, "alpha=inf,beta=-inf"]
    text: >-
      Against perfect replies every first move draws, so the agent likes them all equally. Drag β
      towards the middle. Now it expects mistakes, and prefers the squares that invite one.
  - title: Counting on luck
    sliders: [gamma]
    game: pig
    players: [person, "alpha=inf,beta=-inf,depth=4,estimate=learned"]
    text: >-
      The curve shows how often the agent rolls again as the pot grows. Drag γ right, and it counts
      on good luck and rolls for longer. Drag it left, and it banks early.
