// Bytes as a short word that can go in a link, and that shows if it has been damaged.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace satisfice::io {

/// Deflated, in the URL alphabet of Base64, and then the bytes' CRC-32 in eight hexadecimal digits.
std::string pack(std::string_view bytes);

/// Throws InputError if the word is damaged, or holds more than `most` bytes.
std::string unpack(std::string_view word, std::size_t most);

}  // namespace satisfice::io
