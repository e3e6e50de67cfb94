#include <algorithm>

#include "io/file_kinds.hpp"
#include "io/output_file.hpp"
#include "io/text.hpp"
#include "match/record_yaml.hpp"

namespace satisfice {

struct Recorder::Journal {
  Journal(const std::filesystem::path& path, std::size_t written)
      : file(path, io::File::Mode::Append), steps(written) {}

  io::OutputFile file;
  std::size_t steps;
};

Recorder::Recorder(std::filesystem::path path) : Recorder(std::move(path), {}, 0) {}

Recorder::Recorder(std::filesystem::path path, std::vector<Record> others, std::size_t place)
    : path_(std::move(path)), others_(std::move(others)), place_(std::min(place, others_.size())) {
  io::require_fitting_name(path_, io::FileKind::Record);
}
Recorder::Recorder(Recorder&& other) noexcept = default;
Recorder& Recorder::operator=(Recorder&& other) noexcept = default;
Recorder::~Recorder() = default;

void Recorder::add(const Match& match) {
  const Record& record = match.record();
  if (match.finished() || place_ < others_.size()) return finish(match);
  if (journal_) {
    for (; journal_->steps < record.steps.size(); ++journal_->steps)
      journal_->file.write(internal::step_line(record.steps[journal_->steps]));
    return;
  }
  // A pipe cannot be written again at the end, so it gets the record only then.
  if (io::is_stream(path_)) return;
  io::write_atomically(path_, internal::open_record_yaml(record, others_));
  journal_ = std::make_unique<Journal>(path_, record.steps.size());
}

void Recorder::finish(const Match& match) {
  std::vector<Record> games = others_;
  games.insert(games.begin() + static_cast<std::ptrdiff_t>(place_), match.record());
  journal_.reset();  // Windows cannot replace a file that is open.
  save_series(games, path_);
}

}  // namespace satisfice
