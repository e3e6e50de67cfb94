# A Satisfice match record.
version: 3
earlier_games:
  - game: backgammon
    parameters:
      checkers: 15
      crawford: "true"
      cube: "true"
      estimate: full
      faces: 6
      first: 2
      jacoby: "false"
      layout: standard
      match: 5
      points: 24
      score: "0-0"
    seed: 0
    note: "Game 1 of 2, 5 point match. black: Doubles => 4. white side: Drops. black: Wins 2 points."
    seats:
      - name: white side
      - name: black
    series: {game: 1, games: 2, length: 5, score: [0, 0]}
    result: {winner: 2, payoff: 2, points: 2, how: dropped cube}
    steps:
      - {player: chance, move: "31"}
      - {player: 2, move: "8/5 6/5"}
      - {player: 1, move: roll}
      - {player: chance, move: "64"}
      - {player: 1, move: "24/18 13/9"}
      - {player: 2, move: roll}
      - {player: chance, move: "66"}
      - {player: 2, move: "24/18 24/18 13/7 13/7"}
      - {player: 1, move: roll}
      - {player: chance, move: "65"}
      - {player: 1, move: pass}
      - {player: 2, move: double}
      - {player: 1, move: take}
      - {player: chance, move: "21"}
      - {player: 2, move: "13/11 6/5"}
      - {player: 1, move: roll}
      - {player: chance, move: "43"}
      - {player: 1, move: bar/21 24/21}
game: backgammon
parameters:
  checkers: 15
  crawford: "true"
  cube: "true"
  estimate: full
  faces: 6
  first: 1
  jacoby: "false"
  layout: standard
  match: 5
  points: 24
  score: "0-2"
seed: 0
note: "Game 2 of 2, 5 point match. black: Wins 1 point."
seats:
  - name: white side
  - name: black
series: {game: 2, games: 2, length: 5, score: [0, 2]}
result: {winner: 2, payoff: 1, points: 1, how: resignation}
step_count: 7
steps:
  - {player: chance, move: "65"}
  - {player: 1, move: "24/18 18/13"}
  - {player: 2, move: roll}
  - {player: chance, move: "42"}
  - {player: 2, move: "8/4 6/4"}
  - {player: 1, move: roll}
  - {player: chance, move: "21"}
