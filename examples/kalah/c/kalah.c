/* Kalah against Satisfice. Pits 0 to 5 and store 6 are yours, and 7 to 13 are the opponent's. */
#include <math.h>
#include <satisfice.h>
#include <stdio.h>

typedef struct {
  int pits[14], player;
} Board;
static const Board kStart = {{4, 4, 4, 4, 4, 4, 0, 4, 4, 4, 4, 4, 4, 0}, 0};

static int row(const Board* b, int who) {
  const int* p = b->pits + 7 * who;
  return p[0] + p[1] + p[2] + p[3] + p[4] + p[5];
}
static int lead(const Board* b, int who) { return b->pits[7 * who + 6] - b->pits[13 - 7 * who]; }
static int margin(const Board* b, int who) { return lead(b, who) + row(b, who) - row(b, 1 - who); }
static int is_over(const Board* b) { return row(b, 0) == 0 || row(b, 1) == 0; }

static void sow(Board* b, int pit) {
  int *pits = b->pits, store = 7 * b->player + 6, seeds = pits[pit];
  for (pits[pit] = 0; seeds > 0; --seeds, ++pits[pit]) pit = (pit + 1 + (pit == 18 - store)) % 14;
  if (pit == store) return;
  if (pit / 7 == b->player && pits[pit] == 1 && pits[12 - pit] > 0) {
    pits[store] += pits[12 - pit] + 1;
    pits[pit] = pits[12 - pit] = 0;
  }
  b->player = 1 - b->player;
}

/* The rules as Satisfice asks for them. Each returns NULL, since none can fail. */
static satisfice_failure start(void* self, void** out) {
  *(Board*)*out = kStart;
  return NULL;
}
static satisfice_failure turn(void* self, void* b, int* out) {
  *out = is_over(b) ? SATISFICE_OVER : ((Board*)b)->player;
  return NULL;
}
static satisfice_failure moves(void* self, void* state, satisfice_answer* out) {
  const Board* b = state;
  for (int pit = 7 * b->player; pit < 7 * b->player + 6; ++pit)
    if (b->pits[pit] > 0) out->add_move(out, pit);
  return NULL;
}
static satisfice_failure after(void* self, void* b, satisfice_move pit, void** out) {
  sow(*out, (int)pit); /* It is a copy of `b`. */
  return NULL;
}
static satisfice_failure payoff(void* self, void* b, int player, double* out) {
  *out = (margin(b, player) > 0) - (margin(b, player) < 0);
  return NULL;
}
static satisfice_failure estimate(void* self, void* b, int player, double* out) {
  *out = tanh(lead(b, player) / 8.0);
  return NULL;
}

/* Makes the opponent's move within one frame, and says whether that failed. */
static int reply(satisfice_game* game, Board* board, double level) {
  satisfice_agent* agent = NULL;
  satisfice_position* position = NULL;
  satisfice_task* task = NULL;
  satisfice_options options = {sizeof options, .seconds = 0.016};
  satisfice_result result = {.size = sizeof result};
  const int failed = satisfice_agent_at_level(game, level, NULL, &agent) ||
                     satisfice_position_from_state(game, board, &position) ||
                     satisfice_choose(agent, position, &options, &task) ||
                     satisfice_task_poll(task, 0, &result);
  satisfice_free(task);
  satisfice_free(position);
  satisfice_free(agent);
  if (!failed) printf("It sows its pit %d.\n", (int)result.number - 6);
  if (!failed) sow(board, (int)result.number);
  return failed;
}

int main(void) {
  satisfice_rules rules = {sizeof rules,   sizeof(Board),  .start = start,   .turn = turn,
                           .moves = moves, .after = after, .payoff = payoff, .estimate = estimate};
  satisfice_game* game = NULL;
  int failed = satisfice_game_from_rules(&rules, "kalah", "usual_depth: 6", &game);
  Board board = kStart;
  double level = 3;
  for (char key; !failed && !is_over(&board);) {
    for (int i = 13; i > 6; --i) printf("%3d%s", board.pits[i], i == 7 ? "\n   " : "");
    for (int i = 0; i < 7; ++i) printf("%3d", board.pits[i]);
    printf("\nDifficulty [%-11.*s] %.1f. Type a pit from 1 to 6, + or -.\n", (int)(2 * level) - 1,
           "===========", level);
    if (scanf(" %c", &key) != 1) return 0;
    level = fmin(6, fmax(1, level + 0.5 * ((key == '+') - (key == '-'))));
    if (key >= '1' && key <= '6' && board.pits[key - '1'] > 0) sow(&board, key - '1');
    while (!failed && board.player == 1 && !is_over(&board)) failed = reply(game, &board, level);
  }
  const int won = margin(&board, 0);
  puts(failed ? satisfice_message() : won > 0 ? "You win." : won < 0 ? "You lose." : "A draw.");
  satisfice_free(game);
  return failed;
}
