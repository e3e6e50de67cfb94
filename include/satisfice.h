/* Satisfice from C99, and from any language that can call it. docs/c.md is its manual.
 *
 * - Every function may be called from any thread. None prints, aborts or throws, and only the two
 *   with "folder" in their names touch a file.
 * - A handle that is null, freed or of another kind is refused, and never followed.
 * - Before passing a struct, zero it and set its `size` to its sizeof.
 * - Text is UTF-8. Text that the library hands out lasts as long as the handle that it came from.
 */
#ifndef SATISFICE_H
#define SATISFICE_H

#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && defined(SATISFICE_EXPORTS)
#define SATISFICE_API __declspec(dllexport)
#else
#define SATISFICE_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-use-using, readability-identifier-naming) */

/* ---- Errors and handles ---- */

typedef enum satisfice_status {
  SATISFICE_OK = 0,
  SATISFICE_PENDING = 1, /* The task is still at work. This is no error. */
  SATISFICE_CANCELLED = 2,
  SATISFICE_BAD_INPUT = 3,
  SATISFICE_BAD_HANDLE = 4,
  SATISFICE_BUSY = 5,         /* A task is using this agent, or these files. */
  SATISFICE_RULES_FAILED = 6, /* One of your functions failed. The message is its own. */
  SATISFICE_NO_MEMORY = 7,
  SATISFICE_FAILED = 8
} satisfice_status;

typedef struct satisfice_game satisfice_game;
typedef struct satisfice_position satisfice_position;
typedef struct satisfice_files satisfice_files;
typedef struct satisfice_agent satisfice_agent;
typedef struct satisfice_task satisfice_task;

/* The release, such as "1.0.0". */
SATISFICE_API const char* satisfice_version(void);
/* The place and the cause of the latest error on this thread. */
SATISFICE_API const char* satisfice_message(void);
/* The warnings of this thread's latest call, a line each. Usually it is empty. */
SATISFICE_API const char* satisfice_warnings(void);

/* Frees a handle of any kind, in any order. NULL is ignored. A task is cancelled and waited for. */
SATISFICE_API satisfice_status satisfice_free(void* handle);
/* Frees every handle. Call it before exit or unloading, if a task may still be at work. */
SATISFICE_API void satisfice_free_all(void);

/* ---- Rules of your own ---- */

/* Whose turn it is, when it is no player's. Players are numbered from 0. */
enum { SATISFICE_CHANCE = -1, SATISFICE_OVER = -2 };

/* NULL for success, or else a message that lasts until this thread's next call. */
typedef const char* satisfice_failure;
/* A position, which never changes. See `state_size` for who owns it. */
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

/* The functions have the names and meanings of the C++ hooks in docs/library.md. Each gets `self`
 * first. It may be called from any thread, and from several at once if several tasks or threads
 * are asked for. It is never called under a lock that another call could be waiting for. */
typedef struct satisfice_rules {
  size_t size;
  /* If it is above 0, a state is a plain struct of this many bytes, which the library keeps and
   * compares. A function that gives a state then finds `*out` pointing at one to change: a copy of
   * its `state`, or zeros. If it is 0, a state is any pointer that you set `*out` to, and
   * `release`, `equal` and `hash` are needed. Each such state is released once. */
  size_t state_size;
  void* self;
  /* Called last of all, once no handle needs `self`. It may be NULL. */
  void (*destroy)(void* self);
  void (*release)(void* self, satisfice_state state);
  /* Whether two states play alike, and a number that is the same for any two that do. */
  satisfice_failure (*equal)(void* self, satisfice_state one, satisfice_state other, int* is_equal);
  satisfice_failure (*hash)(void* self, satisfice_state state, uint64_t* hash);

  satisfice_failure (*start)(void* self, satisfice_state* out);
  satisfice_failure (*turn)(void* self, satisfice_state state, int* turn);
  satisfice_failure (*moves)(void* self, satisfice_state state, satisfice_answer* moves);
  satisfice_failure (*after)(void* self, satisfice_state state, satisfice_move move,
                             satisfice_state* out);
  satisfice_failure (*payoff)(void* self, satisfice_state state, int player, double* payoff);

  /* The rest may be NULL. Without this one, a move's name is its number. */
  satisfice_failure (*name)(void* self, satisfice_state state, satisfice_move move,
                            satisfice_answer* text);

  /* What the game is: */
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
  satisfice_failure (*parse_position)(void* self, const char* text, satisfice_state* out);
  /* It adds one move, or none if it does not know the text. */
  satisfice_failure (*parse_move)(void* self, satisfice_state state, const char* text,
                                  satisfice_answer* move);

  /* Speed and scale: */
  satisfice_failure (*canonical)(void* self, satisfice_state state, satisfice_state* out);
  satisfice_failure (*draw)(void* self, satisfice_state state, uint64_t seed, satisfice_move* move);
  satisfice_failure (*move_count)(void* self, satisfice_state state, uint64_t* count);
  satisfice_failure (*promise)(void* self, satisfice_state state, satisfice_move move,
                               double* promise);
  satisfice_failure (*proven)(void* self, satisfice_state state, int player, double* low_and_high);
  satisfice_failure (*contenders)(void* self, satisfice_state state, satisfice_answer* moves);
} satisfice_rules;

/* ---- Games ---- */

/* A game that ships, such as "connect4". `settings` is NULL, or YAML or JSON: "{goal: 50}". */
SATISFICE_API satisfice_status satisfice_game_named(const char* name, const char* settings,
                                                    satisfice_game** game);
/* The game in the bytes of a .yaml, .efg or .nfg file. */
SATISFICE_API satisfice_status satisfice_game_from_text(const void* bytes, size_t size,
                                                        satisfice_game** game);
/* Presets and models know the game by `name`. `facts` is NULL, or YAML or JSON with the keys of
 * GameFacts: "{usual_depth: 4, players: [black, white]}". The table is copied. Unless its size is
 * refused, `destroy` is called in the end, even if this fails. */
SATISFICE_API satisfice_status satisfice_game_from_rules(const satisfice_rules* rules,
                                                         const char* name, const char* facts,
                                                         satisfice_game** game);

/* ---- Positions, which never change ---- */

typedef struct satisfice_position_info {
  size_t size;
  const char* text;      /* What satisfice_position_from_text reads, or "". */
  const char* picture;   /* A drawing in plain text, or "". */
  satisfice_state state; /* With rules of your own. It lasts as long as the handle. */
  uint64_t move_count;
  int32_t turn; /* A player, SATISFICE_CHANCE or SATISFICE_OVER. */
  int32_t players;
} satisfice_position_info;

typedef struct satisfice_move_info {
  size_t size;
  const char* name;
  satisfice_move number; /* With rules of your own. */
  double prior;          /* For chance's move, its probability. */
  double value;          /* These two come only from satisfice_solve. */
  double probability;
} satisfice_move_info;

SATISFICE_API satisfice_status satisfice_position_start(satisfice_game* game,
                                                        satisfice_position** position);
SATISFICE_API satisfice_status satisfice_position_from_text(satisfice_game* game, const char* text,
                                                            satisfice_position** position);
/* With rules of your own. A plain struct is copied. Any other state is the library's to release,
 * unless `game` is refused. */
SATISFICE_API satisfice_status satisfice_position_from_state(satisfice_game* game,
                                                             satisfice_state state,
                                                             satisfice_position** position);
SATISFICE_API satisfice_status satisfice_position_after(satisfice_position* position,
                                                        const char* move,
                                                        satisfice_position** next);
SATISFICE_API satisfice_status satisfice_position_describe(satisfice_position* position,
                                                           satisfice_position_info* info);
/* A legal move, or an outcome of chance, by its place from 0. */
SATISFICE_API satisfice_status satisfice_position_move(satisfice_position* position, size_t index,
                                                       satisfice_move_info* move);
/* A move drawn from the prior, which at chance's turn is a fair roll. A seed of 0 takes any. */
SATISFICE_API satisfice_status satisfice_position_draw(satisfice_position* position, uint64_t seed,
                                                       satisfice_move_info* move);
/* What the player has collected so far, with the final payoff once the game is over. */
SATISFICE_API satisfice_status satisfice_position_payoff(satisfice_position* position, int player,
                                                         double* payoff);

/* ---- Files: presets and models, in memory ---- */

typedef struct satisfice_file_info {
  size_t size;
  const char* name; /* These two last until a file is added or a task uses the files. */
  const void* bytes;
  size_t byte_count;
} satisfice_file_info;

SATISFICE_API satisfice_status satisfice_files_new(satisfice_files** files);
/* Copies the bytes, in place of any file of that name. A name has no folder in it. */
SATISFICE_API satisfice_status satisfice_files_add(satisfice_files* files, const char* name,
                                                   const void* bytes, size_t size);
SATISFICE_API satisfice_status satisfice_files_count(satisfice_files* files, size_t* count);
SATISFICE_API satisfice_status satisfice_files_get(satisfice_files* files, size_t index,
                                                   satisfice_file_info* file);
/* Adds the files in a folder, but not hidden ones or those in its subfolders. */
SATISFICE_API satisfice_status satisfice_files_read_folder(satisfice_files* files,
                                                           const char* folder);
/* Makes the folder if need be, and replaces files of the same names. */
SATISFICE_API satisfice_status satisfice_files_write_folder(satisfice_files* files,
                                                            const char* folder);

/* ---- Agents. Presets among `files`, which may be NULL, replace those that ship. ---- */

/* `text` is a preset's name, settings, or both: "level3", "alpha=3,depth=4", "level6,gamma=-1". */
SATISFICE_API satisfice_status satisfice_agent_load(satisfice_game* game, const char* text,
                                                    satisfice_files* files,
                                                    satisfice_agent** agent);
/* For a difficulty slider: any number from 1 to 6, such as 2.5. */
SATISFICE_API satisfice_status satisfice_agent_at_level(satisfice_game* game, double level,
                                                        satisfice_files* files,
                                                        satisfice_agent** agent);

/* ---- Tasks: work that takes time ---- */

/* A member that is 0 keeps its default, and NULL stands for a struct of zeros. */
typedef struct satisfice_options {
  size_t size;
  /* Called often, on the work's own threads, with the `work` done. Returning 0 cancels it. */
  int (*keep_going)(void* user, uint64_t work);
  void* user;
  size_t memory;  /* The most bytes for an agent's table. The default is 64 MB. */
  uint64_t seed;  /* By default a move takes any, and learning and calibrating take 1. */
  double seconds; /* A budget for a move, which picks its depth. For learning, how long. */
  uint64_t nodes; /* A budget for a move that gives the same depth on any machine. */
  uint64_t games; /* How many to learn from, or to play for each comparison of levels. */
  int32_t depth;  /* The top level's, in calibrating. By default, the furthest that is quick. */
  int32_t threads;
  /* If it is 0, the call does the work, and gives a finished task or an error. Otherwise it gives a
   * task at once, and the work goes on on another thread. */
  int32_t in_background;
} satisfice_options;

typedef struct satisfice_result {
  size_t size;
  const char* move;      /* From satisfice_choose. */
  const char* json;      /* As the command line's --json gives it. */
  size_t move_count;     /* From satisfice_solve, for satisfice_task_move. */
  satisfice_move number; /* The move's, with rules of your own. */
  uint64_t work;         /* So far: nodes visited, games learned from, or comparisons made. */
  double value;          /* From satisfice_solve. */
  int32_t depth;         /* How far the agent looked. INT32_MAX is to the end of the game. */
} satisfice_result;

/* One exact draw of the agent's move. An agent serves one task at a time. */
SATISFICE_API satisfice_status satisfice_choose(satisfice_agent* agent,
                                                satisfice_position* position,
                                                const satisfice_options* options,
                                                satisfice_task** task);
/* The agent's values and policy. */
SATISFICE_API satisfice_status satisfice_solve(satisfice_agent* agent, satisfice_position* position,
                                               const satisfice_options* options,
                                               satisfice_task** task);
/* Learns an estimate by self-play, for a game with `features`, and keeps it among the files as
 * `model`. Like satisfice_calibrate, it leaves a checkpoint there if it is cancelled, and goes on
 * from one that it finds. */
SATISFICE_API satisfice_status satisfice_learn(satisfice_game* game, satisfice_files* files,
                                               const char* model, const satisfice_options* options,
                                               satisfice_task** task);
/* Puts six evenly spaced levels among the files. `model` is one of the files, or NULL. */
SATISFICE_API satisfice_status satisfice_calibrate(satisfice_game* game, satisfice_files* files,
                                                   const char* model,
                                                   const satisfice_options* options,
                                                   satisfice_task** task);

/* Waits up to `seconds`, which may be 0 or INFINITY. It then gives SATISFICE_PENDING, with only
 * `work` filled in, or what the task came to, with its message and warnings. `result` may be NULL.
 */
SATISFICE_API satisfice_status satisfice_task_poll(satisfice_task* task, double seconds,
                                                   satisfice_result* result);
SATISFICE_API satisfice_status satisfice_task_move(satisfice_task* task, size_t index,
                                                   satisfice_move_info* move);
/* These two return at once. A hurried task with a budget answers from the depth it has reached. */
SATISFICE_API satisfice_status satisfice_task_cancel(satisfice_task* task);
SATISFICE_API satisfice_status satisfice_task_hurry(satisfice_task* task);

/* NOLINTEND(modernize-use-using, readability-identifier-naming) */

#ifdef __cplusplus
}
#endif

#endif
