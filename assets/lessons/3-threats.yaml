version: 1
lesson: Threats and backward induction
steps:
  - title: Would you enter?
    game: games/trees/entry.yaml
    players: [person, perfect]
    sliders: [alpha]
    text: >-
      The incumbent says that it will fight anyone who enters its market. Before you choose, look
      at the last move: once you are in, what pays the incumbent more? Reasoning from the end in
      this way is backward induction.
  - title: An empty threat
    game: games/trees/entry.yaml
    players: [person, perfect]
    sliders: [alpha]
    view: Nash
    text: >-
      Pick each equilibrium to see it on the tree. Staying out is one, since a threat that is never
      tested costs nothing. But it is not subgame perfect: the incumbent would not carry it out.
      Switch to Matrix, where fighting is weakly dominated.
  - title: When the threat is believed
    game: games/trees/entry.yaml
    players: [person, "alpha=10,beta=-10,self_interested=true"]
    sliders: [beta]
    view: Plot
    plot: {player: entrant, against: beta}
    text: >-
      An entrant who expects someone selfish and skilful enters. Choose Hostile, and it expects a
      fight even though that hurts the incumbent too, so it stays out. A reputation for spite can
      pay.
  - title: The centipede
    game: games/trees/centipede.yaml
    players: [person, "alpha=inf,beta=-inf,self_interested=true"]
    sliders: [alpha, beta]
    view: Plot
    plot: {player: first, against: everyone}
    text: >-
      The last player takes, so the one before does, and so on back to the first move. Yet people
      pass. The plot shows why: with a little less skill all round, a pass may well be passed on.
      Lower both sliders, and watch the tree.
