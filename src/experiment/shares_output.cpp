// Predicted against observed shares, as a table and as a picture.
#include "experiment/shares_output.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/csv.hpp"
#include "io/svg.hpp"
#include "io/unicode.hpp"
#include "satisfice/experiment.hpp"

namespace satisfice {
namespace {

/// One model's plot, whose origin is at the top left of its square.
class SharesPlot {
 public:
  static constexpr double kSide = 300;
  static constexpr double kLeft = 64;
  static constexpr double kTop = 64;
  static constexpr double kWidth = kLeft + kSide + 28;
  static constexpr double kHeight = kTop + kSide + 60;

  SharesPlot(const std::string& title, const char* sample, const Prediction& prediction) {
    constexpr std::size_t kLongestTitle = 46;
    const std::u32string letters = io::code_points(title);
    add_text(0, -36,
             letters.size() <= kLongestTitle
                 ? title
                 : io::utf8_of(letters.substr(0, kLongestTitle - 1)) + "…",
             R"(font-size="13" font-weight="600" fill="#1c2330")");
    const Score& score = prediction.score;
    add_text(0, -16,
             fmt::format("{}: {:.3f} a choice, squared error {:.4f}", sample,
                         score.log_likelihood / score.moves, score.squared_error),
             "");
    add_axes();
    add_points(prediction.shares);
  }

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  void add_text(double x, double y, const std::string& words, const char* style) {
    text_ +=
        fmt::format("<text x=\"{:g}\" y=\"{:g}\" {}>{}</text>\n", x, y, style, io::svg_text(words));
  }

  void add_axes() {
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
      const double along = share * kSide;
      text_ += fmt::format("<path d=\"M{0:g},0V{1:g}M0,{0:g}H{1:g}\" stroke=\"#e3e6ec\"/>\n", along,
                           kSide);
      add_text(along, kSide + 18, fmt::format("{:g}", share), R"(text-anchor="middle")");
      add_text(-8, kSide - along + 4, fmt::format("{:g}", share), R"(text-anchor="end")");
    }
    text_ += fmt::format("<path d=\"M0,{0:g}L{0:g},0\" stroke=\"#8a93a3\"/>\n", kSide);
    add_text(kSide / 2, kSide + 40, "predicted share", R"(text-anchor="middle")");
    add_text(-kSide / 2, -44, "observed share",
             R"svg(text-anchor="middle" transform="rotate(-90)")svg");
  }

  /// A point's area shows how many chose at its place. The more points, the fainter they are.
  void add_points(const std::vector<Share>& shares) {
    const double crowd = std::sqrt(static_cast<double>(shares.size()));
    const double most = std::ranges::max(shares, {}, &Share::choices).choices;
    const double widest = std::clamp(120 / crowd, 2.0, 5.0);
    text_ += fmt::format("<g fill=\"#2563c9\" fill-opacity=\"{:.2f}\">\n",
                         std::clamp(12 / crowd, 0.1, 0.6));
    for (const Share& share : shares) {
      text_ += fmt::format(
          "<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"{:.1f}\"><title>{}</title></circle>\n",
          share.predicted * kSide, (1 - share.observed) * kSide,
          std::max(1.0, widest * std::sqrt(share.choices / most)),
          io::svg_text(share.player.empty() ? fmt::format("{}: {}", share.game, share.move)
                                            : fmt::format("{}, player {}, {}: {}", share.game,
                                                          share.player, share.place, share.move)));
    }
    text_ += "</g>\n";
  }

  std::string text_;
};

}  // namespace

std::string Comparison::csv() const {
  std::string text = fmt::format("{}\n", experiment::kSharesHeader);
  for (const ModelFit& fit : fits) {
    const auto add = [&, model = io::csv_text(fit.model.text())](const char* sample,
                                                                 const Prediction& prediction) {
      for (const Share& share : prediction.shares) {
        text += fmt::format("{},{},{},{},{},{},{:.12g},{},{}\n", model, sample,
                            io::csv_text(share.game), io::csv_text(share.player),
                            io::csv_text(share.place), io::csv_text(share.move), share.choices,
                            share.observed, share.predicted);
      }
    };
    add("fitted", fit.in_sample);
    if (fit.held_out) add("held_out", *fit.held_out);
    if (fit.test) add("test", *fit.test);
  }
  return text;
}

std::string Comparison::svg() const {
  const int count = static_cast<int>(fits.size());
  const int columns = count == 4 ? 2 : std::clamp(count, 1, 3);
  const int rows = (count + columns - 1) / columns;
  std::string text = io::svg_opening(columns * SharesPlot::kWidth, rows * SharesPlot::kHeight,
                                     experiment::kSharesTitle);
  text += "<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n";
  for (const ModelFit& fit : fits) {
    const int row = (fit.rank - 1) / columns;
    const int column = (fit.rank - 1) % columns;
    const SharesPlot plot(fit.model.text(),
                          fit.test       ? "test"
                          : fit.held_out ? "held out"
                                         : "fitted",
                          fit.test       ? *fit.test
                          : fit.held_out ? *fit.held_out
                                         : fit.in_sample);
    text += fmt::format(
        "<g transform=\"translate({:g},{:g})\" font-size=\"12\" fill=\"#4b5565\">\n{}</g>\n",
        column * SharesPlot::kWidth + SharesPlot::kLeft,
        row * SharesPlot::kHeight + SharesPlot::kTop, plot.text());
  }
  return text + "</svg>\n";
}

}  // namespace satisfice
