// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_TABLE_CURSOR_HPP
#define BOOST_HV_EXAMPLE_FILES_TABLE_CURSOR_HPP

#include "../support/text.hpp"
#include "text_file.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Reads the rows of a table whose separator it finds by itself. Fields may stand in double quotes.
class table_cursor {
public:
  explicit table_cursor(const text_file& file) : lines_(file) {
    if (line_cursor first = lines_;
        first.next() && first.line().size() <= 5 && starts_with(first.line(), "sep=")) {
      lines_ = first;  // Excel's hint.
    }
    char best = ' ';
    int best_score = 0;
    for (const char candidate : {'\t', ';', ',', '|', ' '}) {
      if (const int score = score_of(candidate); score > best_score) {
        best = candidate;
        best_score = score;
      }
    }
    separator_ = best;
  }

  // Skips comments and rows without content. Returns false past the last.
  bool next() {
    while (lines_.next_content()) {
      split_row();
      // In a list of numbers, some lines may have spaces for tabs.
      if (separator_ == '\t' && fields_.size() == 1 && split(lines_.line(), ' ') &&
          !has_two_numbers()) {
        split(lines_.line(), '\t');
      }
      if (width() > 0) return true;
    }
    return false;
  }

  // Past the row's end, fields are empty.
  std::string_view operator[](std::size_t column) const {
    return column < fields_.size() ? fields_[column] : std::string_view();
  }

  std::size_t size() const { return fields_.size(); }

  // The size without the empty fields at the end.
  std::size_t width() const {
    std::size_t count = fields_.size();
    while (count > 0 && fields_[count - 1].empty()) --count;
    return count;
  }

  // The first field that is one of the words, in any case.
  std::optional<std::size_t> column_named(std::string_view words) const {
    for (std::size_t column = 0; column < size(); ++column) {
      if (is_one_of(fields_[column], words)) return column;
    }
    return std::nullopt;
  }

  char separator() const { return separator_; }
  const line_cursor& lines() const { return lines_; }
  [[noreturn]] void fail(const std::string& cause) const { lines_.fail(cause); }

private:
  // A field in quotes may hold line breaks.
  void split_row() {
    const line_cursor first = lines_;
    const char* const start = first.untrimmed_line().data();
    for (int count = 0; count < 100; ++count) {
      const char* const end = lines_.untrimmed_line().data() + lines_.untrimmed_line().size();
      if (split({start, static_cast<std::size_t>(end - start)}, separator_)) return;
      if (!lines_.next()) break;
    }
    first.fail("a quote is not closed at the end of its field");
  }

  bool has_two_numbers() const { return to_whole((*this)[0]) && to_whole((*this)[1]); }

  // A separator is likely if it splits the first rows, and more so if that gives pairs of numbers.
  int score_of(char separator) {
    int score = 0;
    line_cursor ahead = lines_;
    for (int row = 0; row < 100 && ahead.next_content(); ++row) {
      if (split(ahead.untrimmed_line(), separator) && fields_.size() > 1) {
        score += has_two_numbers() ? 3 : 1;
      }
    }
    return score;
  }

  // Returns false if a quote is not closed.
  bool split(std::string_view rest, char separator) {
    const auto separates = [=](char c) { return separator == ' ' ? is_blank(c) : c == separator; };
    const auto skip_padding = [&] {
      while (!rest.empty() && is_blank(rest[0]) && (separator != '\t' || rest[0] == ' ')) {
        rest.remove_prefix(1);
      }
    };
    fields_.clear();
    for (skip_padding(); !rest.empty(); skip_padding()) {
      if (fields_.size() >= 2 && (is_comment(rest) || rest[0] == '{') && separator == ' ') {
        if (rest[0] == '{' && rest != "{}") fields_.push_back(rest);  // NetworkX's attributes.
        return true;
      }
      if (rest[0] == '"') {
        std::size_t end = rest.find('"', 1);
        while (end != std::string_view::npos && rest.substr(end, 2) == R"("")") {
          end = rest.find('"', end + 2);
        }
        if (end == std::string_view::npos) return false;
        fields_.push_back(trimmed(rest.substr(1, end - 1)));
        rest.remove_prefix(end + 1);
        if (separator != ' ') skip_padding();
        if (!rest.empty() && !separates(rest[0])) return false;
      } else {
        std::size_t end = 0;
        while (end < rest.size() && !separates(rest[end])) ++end;
        fields_.push_back(without_remark(trimmed(rest.substr(0, end))));
        rest.remove_prefix(end);
      }
      if (rest.empty()) break;
      rest.remove_prefix(1);
      if (separator != ' ' && trimmed(rest).empty()) fields_.emplace_back();
    }
    return true;
  }

  // "12 # a remark" is 12.
  static std::string_view without_remark(std::string_view field) {
    std::string_view rest = field;
    const std::string_view word = take_word(rest);
    return is_comment(trimmed(rest)) && to_whole(word) ? word : field;
  }

  line_cursor lines_;
  char separator_ = ' ';
  std::vector<std::string_view> fields_;
};

#endif
