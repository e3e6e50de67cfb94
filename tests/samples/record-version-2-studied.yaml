# A Satisfice match record.
version: 2
game: tictactoe
parameters:
  columns: 3
  line: 3
  rows: 3
seed: 7
started: "2026-01-31T18:05:00Z"
seats:
  - name: first
  - name: second
copied_steps: 1
variations:
  - after: 1
    steps:
      - {player: 2, move: b2, note: The only move}
      - {player: 1, move: c1}
step_count: 2
steps:
  - {player: 1, move: a3}
  - {player: 2, move: b3, note: This loses}
