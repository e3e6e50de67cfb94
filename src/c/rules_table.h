/* The rules of a game that is written in another language, as a table of C functions. The names and
 * meanings are those of the C++ hooks in docs/library.md. This header is C99. */
#ifndef SATISFICE_RULES_TABLE_H
#define SATISFICE_RULES_TABLE_H

#include <stddef.h>
#include <stdint.h>

/* NOLINTBEGIN(modernize-use-using, readability-identifier-naming) */

/* NULL for success, or else a message that lasts until this thread's next call. */
typedef const char* satisfice_failure;
/* A position, which never changes. Each that a function hands over is released once. */
typedef void* satisfice_state;
/* The game numbers its moves as it likes. */
typedef int64_t satisfice_move;

/* Takes an answer of any length, a part at a time. */
typedef struct satisfice_answer satisfice_answer;
struct satisfice_answer {
  void (*add_move)(satisfice_answer* answer, satisfice_move move);
  void (*add_number)(satisfice_answer* answer, double number);
  void (*add_text)(satisfice_answer* answer, const char* utf8, size_t size);
};

/* Each function gets `self` first. It may be called from several threads at once, and never under
 * a lock that another call of the library could be waiting for. */
typedef struct satisfice_rules {
  void* self;
  /* Called last of all, once no game or position needs `self`. It may be NULL. */
  void (*destroy)(void* self);
  void (*release)(void* self, satisfice_state state);
  /* Whether two states play alike, and a number that is the same for any two that do. */
  satisfice_failure (*equal)(void* self, satisfice_state one, satisfice_state other, int* is_equal);
  satisfice_failure (*hash)(void* self, satisfice_state state, uint64_t* hash);

  satisfice_failure (*start)(void* self, satisfice_state* start);
  satisfice_failure (*turn)(void* self, satisfice_state state, int* turn);
  satisfice_failure (*moves)(void* self, satisfice_state state, satisfice_answer* moves);
  satisfice_failure (*after)(void* self, satisfice_state state, satisfice_move move,
                             satisfice_state* next);
  satisfice_failure (*payoff)(void* self, satisfice_state state, int player, double* payoff);
  satisfice_failure (*name)(void* self, satisfice_state state, satisfice_move move,
                            satisfice_answer* text);

  /* The rest may be NULL. What the game is: */
  satisfice_failure (*prior)(void* self, satisfice_state state, satisfice_move move,
                             double* weight);
  satisfice_failure (*reward)(void* self, satisfice_state state, satisfice_move move, int player,
                              double* reward);
  satisfice_failure (*range)(void* self, satisfice_state state, int player, double* low_and_high);
  satisfice_failure (*sees)(void* self, satisfice_state state, int player, satisfice_answer* text);
  satisfice_failure (*mover)(void* self, satisfice_state state, int* player);
  /* It adds one number, or none where the agent's own temperature holds. */
  satisfice_failure (*temperature)(void* self, satisfice_state state, satisfice_answer* number);
  satisfice_failure (*sharpest_temperature)(void* self, double* magnitude);

  /* How an agent judges it: */
  satisfice_failure (*estimate)(void* self, satisfice_state state, int player, double* estimate);
  satisfice_failure (*habit)(void* self, satisfice_state state, satisfice_move move,
                             double* weight);
  satisfice_failure (*features)(void* self, satisfice_state state, satisfice_answer* numbers);
  satisfice_failure (*move_features)(void* self, satisfice_state state, satisfice_move move,
                                     satisfice_answer* numbers);

  /* Text: */
  satisfice_failure (*picture)(void* self, satisfice_state state, satisfice_answer* text);
  satisfice_failure (*position_text)(void* self, satisfice_state state, satisfice_answer* text);
  satisfice_failure (*parse_position)(void* self, const char* text, satisfice_state* state);
  /* It adds one move, or none if it does not know the text. */
  satisfice_failure (*parse_move)(void* self, satisfice_state state, const char* text,
                                  satisfice_answer* move);

  /* Speed and scale: */
  satisfice_failure (*canonical)(void* self, satisfice_state state, satisfice_state* image);
  satisfice_failure (*draw)(void* self, satisfice_state state, uint64_t seed, satisfice_move* move);
  satisfice_failure (*move_count)(void* self, satisfice_state state, uint64_t* count);
  satisfice_failure (*promise)(void* self, satisfice_state state, satisfice_move move,
                               double* promise);
  satisfice_failure (*proven)(void* self, satisfice_state state, int player, double* low_and_high);
  satisfice_failure (*contenders)(void* self, satisfice_state state, satisfice_answer* moves);
} satisfice_rules;

/* NOLINTEND(modernize-use-using, readability-identifier-naming) */

#endif
