# A game is one folder and one line here. Its game.cpp defines `add_<folder>`, and its view.cpp,
# if it has one, `add_<folder>_view`. Files named view*.cpp go into the window (view_model*.cpp
# into the part of it that needs no display), and the rest into the library.
set(games
  tictactoe
  connect4
  backgammon
  ellsberg
  pig
  straws
  poker
)

foreach(game IN LISTS games)
  satisfice_sources(sources ${game})
  set(views ${sources})
  list(FILTER views INCLUDE REGEX "/view[^/]*$")
  list(FILTER sources EXCLUDE REGEX "/view[^/]*$")
  set(view_models ${views})
  list(FILTER view_models INCLUDE REGEX "/view_model[^/]*$")
  list(FILTER views EXCLUDE REGEX "/view_model[^/]*$")
  target_sources(satisfice PRIVATE ${sources})
  target_sources(satisfice_gui_model PRIVATE ${view_models})
  string(APPEND game_declarations "void add_${game}(std::vector<GameType>& types);\n")
  string(APPEND game_calls "  games::add_${game}(types);\n")
  if(views AND TARGET satisfice_gui)
    target_sources(satisfice_gui PRIVATE ${views})
    string(APPEND view_declarations "void add_${game}_view(ViewRegistry& views);\n")
    string(APPEND view_calls "  add_${game}_view(views);\n")
  endif()
endforeach()

configure_file(builtin_games.cpp.in builtin_games.cpp @ONLY)
target_sources(satisfice PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/builtin_games.cpp)
if(TARGET satisfice_gui)
  configure_file(builtin_views.cpp.in builtin_views.cpp @ONLY)
  target_sources(satisfice_gui PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/builtin_views.cpp)
endif()

# Other programs' match files. Each is a function in some game's folder that gives a RecordFormat.
set(record_formats
  sgf_file_format
  mat_file_format
)

foreach(format IN LISTS record_formats)
  string(APPEND format_declarations "RecordFormat ${format}();\n")
  string(APPEND format_calls "      games::${format}(),\n")
endforeach()
configure_file(record_formats.cpp.in record_formats.cpp @ONLY)
target_sources(satisfice PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/record_formats.cpp)
