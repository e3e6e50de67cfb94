version: 1
description: Never errs as far as it looks, which on a small board or a tree is to the end.
alpha: inf
haste: 0.01
games:
  connect4: {alpha: inf, depth: 12, description: "Never errs within 12 moves; beyond them it trusts a rough estimate.", name: perfect-to-depth-12}
  backgammon-lite: {alpha: inf, depth: 4, description: "Never errs within 4 plays; beyond them it trusts a rough estimate.", name: perfect-to-depth-4}
  hypergammon: {alpha: inf, depth: 3, description: "Never errs within 3 plays; beyond them it trusts a rough estimate.", name: perfect-to-depth-3}
  backgammon: {alpha: inf, depth: 2, description: "Never errs within 2 plays; beyond them it trusts a rough estimate.", name: perfect-to-depth-2}
  pig: {alpha: inf, depth: 12, description: "Never errs within 12 decisions; beyond them it trusts a rough estimate.", name: perfect-to-depth-12}
