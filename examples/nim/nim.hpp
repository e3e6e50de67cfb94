#pragma once

/// Makes "nim" a name that `satisfice::load_game` knows.
void register_nim();
