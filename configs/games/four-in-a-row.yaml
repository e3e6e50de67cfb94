game: tictactoe
title: Four in a row
description: Four in a line on 4 rows of 9, with no gravity, as in studies of human planning.
parameters: {rows: 4, columns: 9, line: 4}
