# A Satisfice backup. Open it in the window to bring its files back.
version: 1
file_count: 3
files:
  - name: config/agents/sparring.yaml
    saved: 1790000000
    packed: "S8wpyEi0UjDUMzLlAgA2d4748b1"
  - name: config/window.yaml
    saved: 1790000000
    packed: "K0stKs7Mz7NSMOIqyUjNTbVSyMlMzyjhAgA29e8a87b"
  - name: data/matches/first.yaml
    saved: 1790000000
    packed: "dU7LCoMwELznKwbPEayml_2ZksZFCzEJJhWK-O_dSqH24Gln57E7C8_5EQOhVYOdmOBiCOyKUZm5J1xk2pJJATXC7kgSieFAeF7Yd0IAduBQCOtR0LA-jZYg6M5FQC1Ivk0CG42eUxkJRmO0uUis2ZTMdHPx-Tlm9u1bYU3evniWYhpTXMRdmWr7l9pz6Ze6nqc6kd409c7da8b"
