// Who held each seat when. A seat can change hands in mid-match, and each holder answers only for
// their own moves.
#pragma once

#include <cstddef>
#include <vector>

#include "satisfice/match.hpp"

namespace satisfice::internal {

/// The steps from `first` up to `end`, during which `holder` had `seat`.
struct Tenure {
  int seat = 0;
  Seat holder;
  std::size_t first = 0;
  std::size_t end = 0;
};

/// By seat, and then in order. A seat's tenures cover all steps but the copied ones. A holder who
/// made no move is left out, unless nobody moved in that seat.
std::vector<Tenure> tenures(const Record& record);

/// Who would make each seat's next move, once the first `steps` steps had been made.
std::vector<Seat> seats_after(const Record& record, std::size_t steps);

}  // namespace satisfice::internal
