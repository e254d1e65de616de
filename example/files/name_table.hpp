// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_NAME_TABLE_HPP
#define BOOST_HV_EXAMPLE_FILES_NAME_TABLE_HPP

#include "../support/text.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

inline constexpr std::uint32_t most_vertices = 0x7FFF'FFFF;

// Numbers the names of vertices, or of groups, from 0. A whole number is one name however it is
// spelt, and other names are compared byte for byte. This is an open hash table, since reading a
// large file would spend most of its time in a std::unordered_map.
class name_table {
public:
  std::uint32_t add(std::string_view name) { return add(key_of(name)); }
  std::uint32_t add(std::uint64_t number) { return add(key{number, {}}); }

  std::optional<std::uint32_t> find(std::string_view name) const {
    const std::uint32_t index = slots_[place_of(key_of(name))].index;
    return index == none ? std::nullopt : std::optional(index);
  }

  // Renumbers, so that the order of a file's rows does not matter: numbers come first, and then the
  // other names by length and spelling, v9 before v10. Returns the new index for each old one.
  std::vector<std::uint32_t> sort() {
    const auto order = [](const entry& name) {
      return std::tuple(name.word.size(), std::string_view(name.word), name.code);
    };
    std::sort(names_.begin(), names_.end(),
              [&](const entry& a, const entry& b) { return order(a) < order(b); });
    std::vector<std::uint32_t> moved(size());
    for (std::uint32_t i = 0; i < size(); ++i) moved[std::exchange(names_[i].index, i)] = i;
    rehash(slots_.size());
    return moved;
  }

  std::size_t size() const { return names_.size(); }
  std::size_t word_count() const { return word_count_; }

  std::optional<std::uint64_t> number(std::size_t index) const {
    return names_[index].word.empty() ? std::optional(names_[index].code) : std::nullopt;
  }

  std::string name(std::size_t index) const {
    return number(index) ? std::to_string(names_[index].code) : names_[index].word;
  }

private:
  static constexpr std::uint32_t none = most_vertices + 1;

  // The code is the number, the bytes of a short word, or the hash of a long one.
  struct key {
    std::uint64_t code;
    std::string_view word;
  };
  struct entry {
    std::uint64_t code;
    std::string word;
    std::uint32_t index;
  };
  struct slot {
    std::uint64_t code = 0;
    std::uint32_t length = 0;
    std::uint32_t index = none;
  };

  static key key_of(std::string_view name) {
    // 1.000 may mean a thousand, so it must not become 1.
    const bool is_doubtful =
        name.size() > 4 && name.size() < 8 && name.substr(name.size() - 4) == ".000";
    if (const auto number = to_whole(name); number && !is_doubtful) return {*number, {}};
    if (name.size() > 8) return {std::hash<std::string_view>()(name), name};
    std::uint64_t bytes = 0;
    for (const char c : name) bytes = bytes << 8 | static_cast<unsigned char>(c);
    return {bytes, name};
  }

  // The name's slot, or the free one that it would take.
  std::size_t place_of(const key& name) const {
    const std::uint64_t mixed = (name.code ^ name.code >> 32) * 0x9E37'79B9'7F4A'7C15;
    for (auto place = static_cast<std::size_t>(mixed >> 32);; ++place) {
      place &= slots_.size() - 1;
      const slot& held = slots_[place];
      if (held.index == none) return place;
      if (held.code != name.code || held.length != name.word.size()) continue;
      if (held.length <= 8 || names_[held.index].word == name.word) return place;
    }
  }

  std::uint32_t add(const key& name) {
    slot& held = slots_[place_of(name)];
    if (held.index != none) return held.index;
    if (size() == most_vertices) throw std::length_error("there are 2^31 names or more");
    const auto index = static_cast<std::uint32_t>(size());
    names_.push_back({name.code, std::string(name.word), index});
    held = {name.code, static_cast<std::uint32_t>(name.word.size()), index};
    if (!name.word.empty()) ++word_count_;
    if (2 * size() > slots_.size()) rehash(2 * slots_.size());
    return index;
  }

  void rehash(std::size_t slot_count) {
    slots_.assign(slot_count, {});
    for (const entry& name : names_) {
      slots_[place_of({name.code, name.word})] = {
          name.code, static_cast<std::uint32_t>(name.word.size()), name.index};
    }
  }

  std::vector<entry> names_;
  std::vector<slot> slots_ = std::vector<slot>(16);
  std::size_t word_count_ = 0;
};

#endif
