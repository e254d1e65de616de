// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_SUPPORT_COMMAND_LINE_HPP
#define BOOST_HV_EXAMPLE_SUPPORT_COMMAND_LINE_HPP

// Options, error messages and exit statuses, for export_graph and replicate.

#include "text.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iostream>
#include <limits>
#include <map>
#include <new>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

[[noreturn]] inline void refuse_option(const std::string& name, const std::string& text,
                                       const std::string& rule) {
  throw std::invalid_argument(name + " is '" + text + "', but must be " + rule);
}

// Takes "--name value" and "--name=value", and throws std::invalid_argument.
class command_line {
public:
  // The target is a number, a string, or an optional of either.
  template <class T>
  void add(const std::string& name, T& target) {
    setters_[name] = [name, &target](const std::string& text) { set(name, text, target); };
  }

  void add_flag(const std::string& name, bool& target) { flags_[name] = &target; }

  // Returns the words that are no options.
  std::vector<std::string> parse(const std::vector<std::string>& words) {
    std::vector<std::string> others;
    for (auto word = words.begin(); word != words.end(); ++word) {
      const std::size_t equals = word->find('=');
      const bool has_value = equals != std::string::npos;
      const std::string name = word->substr(0, equals);
      if (name.size() < 2 || name[0] != '-') {
        others.push_back(*word);
        continue;
      }
      if (const auto flag = flags_.find(name); flag != flags_.end()) {
        if (has_value) throw std::invalid_argument(name + " takes no value");
        *flag->second = true;
      } else if (const auto setter = setters_.find(name); setter != setters_.end()) {
        if (!has_value && ++word == words.end()) {
          throw std::invalid_argument(name + " needs a value");
        }
        setter->second(has_value ? word->substr(equals + 1) : *word);
      } else {
        throw std::invalid_argument("unknown option " + name);
      }
      given_.insert(name);
    }
    return others;
  }

  bool has(const std::string& name) const { return given_.count(name) != 0; }

private:
  template <class T>
  static void set(const std::string& name, const std::string& text, std::optional<T>& target) {
    set(name, text, target.emplace());
  }

  template <class T>
  static void set(const std::string& name, const std::string& text, T& target) {
    if constexpr (std::is_integral_v<T>) {
      const std::uint64_t most = (std::numeric_limits<T>::max)();
      const std::optional<std::uint64_t> value = to_whole(text);
      if (!value || *value > most) {
        refuse_option(name, text, "a whole number up to " + std::to_string(most));
      }
      target = static_cast<T>(*value);
    } else if constexpr (std::is_floating_point_v<T>) {
      const std::optional<double> value = to_number(text);
      if (!value) refuse_option(name, text, "a number");
      target = *value;
    } else {
      if (text.empty()) throw std::invalid_argument(name + " needs a value");
      target = text;
    }
  }

  std::map<std::string, std::function<void(const std::string&)>> setters_;
  std::map<std::string, bool*> flags_;
  std::set<std::string> given_;
};

// Returns the exit status: 2 for a bad option, and 1 for any other failure.
inline int run_program(const char* name, const char* usage, const std::vector<std::string>& words,
                       void (*body)(const std::vector<std::string>&)) {
  std::ios::sync_with_stdio(false);
  try {
    if (std::any_of(words.begin(), words.end(),
                    [](const std::string& word) { return word == "--help" || word == "-h"; })) {
      std::cout << usage;
    } else {
      body(words);
    }
    if (!std::cout.flush()) throw std::runtime_error("cannot write to the standard output");
    return 0;
  } catch (const std::invalid_argument& error) {
    std::cerr << name << ": " << error.what() << "\nTry --help.\n";
    return 2;
  } catch (const std::bad_alloc&) {
    std::cerr << name << ": out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << name << ": " << error.what() << '\n';
  }
  return 1;
}

#endif
