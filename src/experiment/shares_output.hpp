#pragma once

#include <string_view>

namespace satisfice::experiment {

/// The first line of `Comparison::csv`, and the title of `Comparison::svg`.
inline constexpr std::string_view kSharesHeader =
    "model,sample,game,player,place,move,choices,observed,predicted";
inline constexpr std::string_view kSharesTitle = "Predicted and observed shares";

}  // namespace satisfice::experiment
