// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_OUTPUT_FILE_HPP
#define BOOST_HV_EXAMPLE_FILES_OUTPUT_FILE_HPP

#include "../support/text.hpp"

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <functional>
#include <iostream>
#include <stdexcept>
#include <string>
#include <system_error>
#include <utility>

// Writes NAME.partial, and renames it at commit(), so that a failure leaves an old file as it was.
// The standard output ("-"), devices and pipes are written directly.
class output_file {
public:
  // Throws at once if the file cannot be written, so that no long work is lost.
  explicit output_file(std::string name) : name_(std::move(name)) {
    namespace fs = std::filesystem;
    if (name_ == "-" || starts_with(name_, "/dev/std") || starts_with(name_, "/dev/fd/")) return;
    std::error_code error;
    const fs::file_status old = fs::status(name_, error);
    if (fs::is_directory(old)) fail(EISDIR);
    if (fs::exists(old) && !fs::is_regular_file(old)) return;
    if (fs::exists(old) && !std::ofstream(name_, std::ios::app)) fail(errno);
    if (!fs::status_known(old)) fail(error.value());

    target_ = name_;
    while (fs::is_symlink(target_)) target_ = target_.parent_path() / fs::read_symlink(target_);
    partial_ = target_.string() + ".partial";
    if (std::ofstream(partial_)) {
      fs::remove(partial_);
    } else if (errno == EACCES && fs::exists(old)) {
      partial_.clear();  // The file may be changed, but not its folder.
    } else {
      fail(errno);
    }
  }

  output_file(const output_file&) = delete;
  output_file& operator=(const output_file&) = delete;

  ~output_file() {
    std::error_code ignored;
    if (!partial_.empty()) std::filesystem::remove(partial_, ignored);
  }

  void write(const std::function<void(std::ostream&)>& content,
             std::ios::openmode mode = std::ios::out) {
    std::ofstream file;
    if (name_ != "-") file.open(partial_.empty() ? std::filesystem::path(name_) : partial_, mode);
    if (!file) fail(errno);
    if (!partial_.empty() && exists(target_)) permissions(partial_, status(target_).permissions());
    std::ostream out(name_ == "-" ? std::cout.rdbuf() : file.rdbuf());
    try {
      out.exceptions(std::ios::badbit | std::ios::failbit);
      content(out);
      out.flush();
      if (file.is_open()) file.close();
      out.setstate(file.rdstate());
    } catch (const std::ios::failure&) {
      fail(errno);
    }
  }

  bool is_standard_output() const { return name_ == "-" || name_ == "/dev/stdout"; }

  void commit() {
    std::error_code error;
    if (!partial_.empty()) std::filesystem::rename(partial_, target_, error);
    if (error) fail(error.value());
  }

private:
  [[noreturn]] void fail(int cause) const {
    throw std::runtime_error("cannot write to '" + name_ + "': " + std::strerror(cause));
  }

  std::string name_;
  std::filesystem::path target_;
  std::filesystem::path partial_;  // Empty if the file is written directly.
};

#endif
