// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Prints the figures of doc/performance.md. See `run` for the arguments.

#include "topic.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <cstdio>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

struct request {
  std::vector<std::string> words;
  std::string program;
  std::string other_program;  ///< The same rows, built with another commit.
  int only_row = -1;          ///< Set when one of the two programs is asked for a time.
};

request parse(const std::vector<std::string>& arguments) {
  request wanted;
  wanted.program = arguments.at(0);
  for (std::size_t i = 1; i < arguments.size(); ++i) {
    if (arguments[i] == "--processor-time") {
      uses_processor_time = true;
    } else if (arguments[i] == "--against") {
      wanted.other_program = arguments.at(++i);
    } else if (arguments[i] == "--time-row") {
      wanted.only_row = std::stoi(arguments.at(++i));
    } else {
      wanted.words.push_back(arguments[i]);
    }
  }
  return wanted;
}

bool is_chosen(const request& wanted, const std::string& name) {
  const auto same = [](unsigned char a, unsigned char b) {
    return std::tolower(a) == std::tolower(b);
  };
  return wanted.words.empty() ||
         std::any_of(wanted.words.begin(), wanted.words.end(), [&](const std::string& word) {
           return std::search(name.begin(), name.end(), word.begin(), word.end(), same) !=
                  name.end();
         });
}

void end_line(const figure& result) {
  std::printf("%6.2f | %-10s | ", result.value, result.unit);
  if (result.limit > 0)
    std::printf("%g %s", result.limit, result.value <= result.limit ? "met" : "MISSED");
  std::printf("\n");
  std::fflush(stdout);
}

void print(const std::string& name, const figure& result) {
  std::printf("%-42s | %7s | %7s | ", name.c_str(), "", "");
  end_line(result);
}

void print(const std::string& name, const comparison& both) {
  std::vector<double> own;
  std::vector<double> other;
  std::vector<double> ratios;
  for (int round = 0; round < both.rounds; ++round) {
    const run theirs = both.yardstick();
    const run ours = both.work();
    own.push_back(ours.per_edge());
    other.push_back(theirs.per_edge());
    ratios.push_back(both.whole_runs ? ours.seconds / theirs.seconds : own.back() / other.back());
  }
  std::printf("%-42s | %7.1f | %7.1f | ", name.c_str(), median(own), median(other));
  end_line({median(ratios), both.unit, both.limit});
}

/// The quickest of the runs that fit in half a second, in which the first warms the process up.
void print_time(const workload& work) {
  const double start = seconds_now();
  run best = work();
  while (seconds_now() < start + 0.5) best.seconds = std::min(best.seconds, work().seconds);
  std::printf("%.9g %.17g\n", best.seconds, best.edges);
}

workload asking(const std::string& program, int index) {
  const std::string command = "'" + program + "' --time-row " + std::to_string(index) +
                              (uses_processor_time ? " --processor-time" : "");
  return [command] {
    run result{};
    std::FILE* const output = popen(command.c_str(), "r");
    if (output == nullptr) throw std::runtime_error("cannot start " + command);
    const int fields = std::fscanf(output, "%lf %lf", &result.seconds, &result.edges);
    if (pclose(output) != 0 || fields != 2) throw std::runtime_error(command + " failed");
    return result;
  };
}

}  // namespace

int main(int argc, char** argv) {
  const request wanted = parse({argv, argv + argc});
  const bool is_against = !wanted.other_program.empty();
  int index = -1;
  std::string last_heading;
  for (const auto& [title, rows] : topic::all()) {
    for (const row& each : rows) {
      if (++index == wanted.only_row) {
        print_time(each.compare().work);
        return 0;
      }
      if (wanted.only_row >= 0 || !is_chosen(wanted, title.second + ": " + each.name)) continue;
      if (is_against && !each.compare) continue;
      if (last_heading != title.second) {
        last_heading = title.second;
        std::printf("\n%-42s | ns/edge | against | figure | unit       | at most\n",
                    last_heading.c_str());
      }
      if (is_against) {
        print(each.name, {asking(wanted.program, index), "the commit",
                          asking(wanted.other_program, index), 1.03, 7, true});
      } else if (each.compare) {
        print(each.name, each.compare());
      } else {
        print(each.name, each.measure());
      }
    }
  }
  if (!last_heading.empty()) return 0;
  std::fprintf(stderr, "No row has such a name.\n");
  return 1;
}
