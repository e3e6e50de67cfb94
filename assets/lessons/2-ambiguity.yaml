version: 1
lesson: Ellsberg and ambiguity
steps:
  - title: Which urn?
    game: ellsberg
    players: [person, "alpha=0,beta=0"]
    sliders: [alpha]
    view: Review
    text: >-
      One urn is half black and half white. You are told nothing about the other. Bet on each
      colour a few times. Most people pick the known urn whichever colour wins, and no one guess
      about the other urn can explain that.
  - title: Distrust explains it
    game: ellsberg
    players: [person, "alpha=20,beta=-3"]
    sliders: [beta]
    view: Belief
    text: >-
      This bettor expects the unknown urn to be filled against it, so it fears few black balls when
      black wins, and few white when white does. Drag β to the middle, and the two urns look alike.
      Drag it right, and the unknown one is the favourite.
  - title: From aversion to love of ambiguity
    game: games/trees/three-colour-urn.yaml
    moves: [one colour]
    players: [person, "alpha=20,beta=-3"]
    sliders: [alpha, beta]
    view: Plot
    plot: {player: bettor, set: one colour, against: beta}
    text: >-
      A third of this urn is red, and the rest is black or yellow in an unknown mix. The plot shows
      the bet on one colour. Left of 0 the sure third of red is preferred. Now plot the bet on two
      colours: the same β prefers black or yellow, the sure two thirds.
  - title: Risk is another matter
    game: games/trees/insurance.yaml
    players: [person]
    adviser: alpha=0.05,gamma=0
    sliders: [alpha, gamma]
    view: Plot
    plot: {against: gamma}
    text: >-
      Here the odds are known. The fire costs 100 on average, and insurance costs 120. Drag γ a
      little to the left, so that the owner plans for bad luck, and find where insuring takes over.
      Risk is γ, and ambiguity is β.
