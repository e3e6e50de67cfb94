version: 1
lesson: A sample with every key
steps:
  - title: A board
    text: Where should X go?
    game: tictactoe
    parameters: {rows: 3}
    position: .../.x./...
    moves: [c3]
    players: [person, "alpha=2,beta=-1"]
    sliders: [alpha, beta]
    view: Tree
  - title: A tree of its own
    players: [person]
    adviser: alpha=0.5,gamma=-1
    view: Plot
    plot: {player: owner, set: start, against: gamma, of: payoff}
    tree: |
      game: tree
      players: [owner]
      root:
        turn: owner
        moves:
          - {name: keep, payoff: 1}
          - {name: sell, payoff: 2}
