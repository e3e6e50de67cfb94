#include "io/packing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/beast/core/detail/base64.hpp>
#include <boost/beast/zlib/deflate_stream.hpp>
#include <boost/beast/zlib/inflate_stream.hpp>
#include <boost/crc.hpp>

#include "satisfice/error.hpp"

namespace satisfice::io {
namespace {

namespace base64 = boost::beast::detail::base64;
namespace zlib = boost::beast::zlib;

constexpr std::size_t kCrcDigits = 8;
constexpr const char* kDamaged = "it is damaged, or has been cut short";

std::string crc_text(std::string_view bytes) {
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return fmt::format("{:08x}", crc.checksum());
}

/// Runs bytes through a deflating or an inflating stream.
template <class Stream>
std::string pump(std::string_view bytes, zlib::Flush flush, std::size_t most) {
  Stream stream;
  zlib::z_params ends{};
  ends.next_in = bytes.data();
  ends.avail_in = bytes.size();
  std::string result;
  for (std::array<char, 16384> chunk{}; result.size() <= most;) {
    ends.next_out = chunk.data();
    ends.avail_out = chunk.size();
    boost::beast::error_code outcome;
    stream.write(ends, flush, outcome);
    result.append(chunk.data(), chunk.size() - ends.avail_out);
    if (outcome == zlib::error::end_of_stream && result.size() <= most) return result;
    if (outcome && ends.avail_out > 0 && result.size() <= most) throw InputError(kDamaged);
  }
  throw InputError(fmt::format("it unpacks to more than {} MB", most >> 20));
}

}  // namespace

std::string pack(std::string_view bytes) {
  const std::string deflated = pump<zlib::deflate_stream>(bytes, zlib::Flush::finish, SIZE_MAX);
  std::string word(base64::encoded_size(deflated.size()), '=');
  base64::encode(word.data(), deflated.data(), deflated.size());
  std::ranges::replace(word, '+', '-');
  std::ranges::replace(word, '/', '_');
  std::erase(word, '=');
  return word + crc_text(bytes);
}

std::string unpack(std::string_view word, std::size_t most) {
  if (word.size() <= kCrcDigits) throw InputError(kDamaged);
  std::string letters(word.substr(0, word.size() - kCrcDigits));
  std::ranges::replace(letters, '-', '+');
  std::ranges::replace(letters, '_', '/');
  // Beast reads a few bytes ahead of a stream's last code, so it gets some zeros to read.
  std::string deflated(letters.size() + 8, '\0');
  const auto [written, read] = base64::decode(deflated.data(), letters.data(), letters.size());
  if (read != letters.size()) throw InputError(kDamaged);
  deflated.resize(written + 8);
  std::string bytes = pump<zlib::inflate_stream>(deflated, zlib::Flush::sync, most);
  if (!word.ends_with(crc_text(bytes))) throw InputError(kDamaged);
  return bytes;
}

}  // namespace satisfice::io
