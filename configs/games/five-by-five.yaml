game: tictactoe
title: Five by five
description: Four in a line on a board of 25 squares.
parameters: {rows: 5, columns: 5, line: 4}
