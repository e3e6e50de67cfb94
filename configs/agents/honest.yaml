version: 1
description: As host, fills the urn at random.
only: [ellsberg]
alpha: 0
beta: 0
