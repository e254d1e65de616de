// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_COPIES_READER_HPP
#define BOOST_HV_DETAIL_ENGINES_COPIES_READER_HPP

#include <boost_hv/detail/engines/graph_model.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>

namespace boost_hv::detail {

/// The edges of several copies of one model, each copy with a key of its own.
class copies_reader final : public row_reader {
public:
  copies_reader(const graph_model& model, const random_key& key, std::uint64_t first,
                std::uint64_t last)
      : model_(model), key_(key), last_(last) {
    if (first < last) start_at(first);
  }

  copies_reader(const copies_reader& other)
      : row_reader(other),
        model_(other.model_),
        key_(other.key_),
        last_(other.last_),
        start_(other.start_),
        rest_(other.rest_ ? other.rest_->clone() : nullptr) {}
  copies_reader& operator=(const copies_reader&) = delete;
  ~copies_reader() override = default;

  std::unique_ptr<row_reader> clone() const override {
    return std::make_unique<copies_reader>(*this);
  }

  bool done() const override { return !rest_; }
  std::uint64_t row() const override { return rest_ ? start_ + rest_->row() : last_; }

  std::size_t read(edge* output) override {
    if (!rest_) return 0;
    const std::size_t count = rest_->read(output);
    for (std::size_t i = 0; i < count; ++i)
      output[i] = {output[i].first + start_, output[i].second + start_};
    if (rest_->done()) {
      rest_.reset();
      if (last_ - start_ > model_.num_vertices()) start_at(start_ + model_.num_vertices());
    }
    return count;
  }

private:
  void start_at(std::uint64_t row) {
    const std::uint64_t copy = row / model_.num_vertices();
    start_ = copy * model_.num_vertices();
    rest_ = model_.read_rows({hash_in(key_.low, copy), hash_in(key_.high, copy)}, row - start_,
                             last_ - start_);
  }

  const graph_model& model_;
  random_key key_;
  std::uint64_t last_;
  std::uint64_t start_ = 0;  ///< The first vertex of the current copy.
  std::unique_ptr<row_reader> rest_;
};

}  // namespace boost_hv::detail

#endif
