// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_TEXT_FILE_HPP
#define BOOST_HV_EXAMPLE_FILES_TEXT_FILE_HPP

// A text file in memory, and a cursor over its lines.

#include "../support/memory_limit.hpp"
#include "../support/text.hpp"

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

class bad_file : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

inline bool is_blank(char c) { return c == ' ' || c == '\t'; }

inline std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

// Removes the first word from the text. There is none if the result is empty.
inline std::string_view take_word(std::string_view& text) {
  text = trimmed(text);
  std::size_t length = 0;
  while (length < text.size() && !is_blank(text[length])) ++length;
  const std::string_view word = text.substr(0, length);
  text.remove_prefix(length);
  return word;
}

inline bool starts_with_cell_error(std::string_view text) {
  const auto errors = {"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!"};
  return std::any_of(errors.begin(), errors.end(),
                     [&](const char* error) { return starts_with(text, error); });
}

// A row that starts with a spreadsheet's error must not vanish as a comment.
inline bool is_comment(std::string_view line) {
  return !line.empty() && (line[0] == '%' || (line[0] == '#' && !starts_with_cell_error(line)));
}

class text_file {
public:
  // "-" is the standard input.
  explicit text_file(const std::string& path) : name_(path == "-" ? "the standard input" : path) {
    const auto close = [](std::FILE* file) { std::fclose(file); };
    const std::unique_ptr<std::FILE, decltype(close)> opened(
        path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), close);
    std::FILE* const file = path == "-" ? stdin : opened.get();
    std::error_code no_size;
    if (const auto size = std::filesystem::file_size(path, no_size); !no_size) {
      if (static_cast<double>(size) > memory_limit()) fail("it is larger than the memory");
      text_.reserve(static_cast<std::size_t>(size));
    }
    std::vector<char> block(std::size_t{1} << 16);
    while (file != nullptr && std::feof(file) == 0 && std::ferror(file) == 0) {
      text_.append(block.data(), std::fread(block.data(), 1, block.size(), file));
      if (text_.size() <= block.size()) refuse_archives();
      if (starts_with(text_, std::string_view("\0", 1))) fail("it is no text file");
    }
    if (file == nullptr || std::ferror(file) != 0) {
      throw bad_file("cannot read '" + path + "': " + std::strerror(errno));
    }
    if (starts_with(text_, "\xFF\xFE") || starts_with(text_, "\xFE\xFF")) narrow_utf16();
    if (const std::size_t zero = text_.find('\0'); zero != std::string::npos) {
      fail(static_cast<std::size_t>(std::count(text_.data(), text_.data() + zero, '\n')) + 1,
           "there is a zero byte, so this is no text in UTF-8");
    }
  }

  std::string_view text() const { return text_; }
  const std::string& name() const { return name_; }
  std::string place(std::size_t line) const {
    return name_ + ", line " + std::to_string(line) + ": ";
  }

  [[noreturn]] void fail(const std::string& cause) const { throw bad_file(name_ + ": " + cause); }
  [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
    throw bad_file(place(line) + cause);
  }

private:
  void refuse_archives() const {
    for (const char* start :
         {"\x1F\x8B", "PK\x03\x04", "BZh91AY", "\xFD\x37zXZ", "\x28\xB5\x2F\xFD"}) {
      if (starts_with(text_, start)) {
        fail("it is compressed, or a workbook: unpack it, or save it as CSV");
      }
    }
  }

  // Windows often writes UTF-16. Each unit is coded as in UTF-8, which keeps all names apart.
  void narrow_utf16() {
    const std::size_t high = text_[0] == '\xFF' ? 1 : 0;
    const auto byte = [&](std::size_t i) { return unsigned{static_cast<unsigned char>(text_[i])}; };
    std::string narrow;
    for (std::size_t i = 2; i + 1 < text_.size(); i += 2) {
      const unsigned unit = byte(i + high) << 8 | byte(i + 1 - high);
      const int more = unit < 0x80 ? 0 : unit < 0x800 ? 1 : 2;
      narrow += static_cast<char>((more == 0   ? 0U
                                   : more == 1 ? 0xC0U
                                               : 0xE0U) |
                                  unit >> (6 * more));
      for (int k = more - 1; k >= 0; --k) {
        narrow += static_cast<char>(0x80U | (unit >> (6 * k) & 0x3FU));
      }
    }
    text_.swap(narrow);
  }

  std::string name_;
  std::string text_;
};

// A copy reads on from the same place, which is how the readers look ahead.
class line_cursor {
public:
  explicit line_cursor(const text_file& file) : file_(&file), rest_(file.text()) {}

  // Lines end with LF, CR LF or CR. Returns false past the last.
  bool next() {
    if (rest_.empty()) return false;
    std::size_t length = 0;
    while (length < rest_.size() && rest_[length] != '\n' && rest_[length] != '\r') ++length;
    line_ = rest_.substr(0, length);
    rest_.remove_prefix(length);
    if (!rest_.empty()) rest_.remove_prefix(starts_with(rest_, "\r\n") ? 2 : 1);
    if (starts_with(line_, "\xEF\xBB\xBF")) line_.remove_prefix(3);  // A byte-order mark.
    ++number_;
    return true;
  }

  bool next_but_comments() {
    while (next()) {
      if (!is_comment(line())) return true;
    }
    return false;
  }

  // Skips comments and empty lines.
  bool next_content() {
    while (next_but_comments()) {
      if (!line().empty()) return true;
    }
    return false;
  }

  std::string_view line() const { return trimmed(line_); }
  std::string_view untrimmed_line() const { return line_; }
  std::size_t number() const { return number_; }
  std::size_t bytes_left() const { return rest_.size(); }
  [[noreturn]] void fail(const std::string& cause) const { file_->fail(number_, cause); }

private:
  const text_file* file_;
  std::string_view rest_;
  std::string_view line_;
  std::size_t number_ = 0;
};

#endif
