// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_SUPPORT_TEXT_HPP
#define BOOST_HV_EXAMPLE_SUPPORT_TEXT_HPP

// Numbers and words, as they stand in files, options and messages.

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

inline std::optional<double> to_number(std::string_view text) {
  const std::string terminated(text);
  char* end = nullptr;
  const double value = std::strtod(terminated.c_str(), &end);
  if (text.empty() || *end != '\0') return std::nullopt;
  return value;
}

// Also takes 12.0 and 1e6.
inline std::optional<std::uint64_t> to_whole(std::string_view text) {
  std::uint64_t value = 0;
  const char* const last = text.data() + text.size();
  const auto [end, error] = std::from_chars(text.data(), last, value);
  if (error == std::errc() && end == last) return value;
  if (text.find_first_not_of("0123456789+.eE-") != std::string_view::npos) return std::nullopt;
  const double real = to_number(text).value_or(-1);
  if (real >= 0 && real < 0x1p53) value = static_cast<std::uint64_t>(real);
  if (static_cast<double>(value) != real) return std::nullopt;
  return value;
}

inline std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

inline bool starts_with(std::string_view text, std::string_view start) {
  return text.substr(0, start.size()) == start;
}

// Whether the word is in a list that is separated by spaces.
inline bool is_one_of(std::string_view word, std::string_view list) {
  return (' ' + std::string(list) + ' ').find(' ' + lower_case(word) + ' ') != std::string::npos;
}

// In quotes, cut short and without control characters, to stand in a message.
inline std::string cited(std::string_view text) {
  std::size_t length = (std::min)(text.size(), std::size_t{40});
  while (length < text.size() && length < 44 && (text[length] & 0xC0) == 0x80) ++length;  // UTF-8
  std::string shown(text.substr(0, length));
  std::replace_if(
      shown.begin(), shown.end(), [](char c) { return c >= '\0' && c < ' ' && c != '\t'; }, '?');
  return "'" + shown + (length < text.size() ? "...'" : "'");
}

// "1 loop", "2 loops".
inline std::string counted(std::uint64_t count, const std::string& one,
                           const std::string& many = "") {
  return std::to_string(count) + ' ' + (count == 1 ? one : many.empty() ? one + 's' : many);
}

#endif
