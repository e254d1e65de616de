# Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

include(${CMAKE_CURRENT_LIST_DIR}/boost_hv-boost.cmake)
if(boost_hv_boost_problem)
  set(boost_hv_FOUND FALSE)
  set(boost_hv_NOT_FOUND_MESSAGE ${boost_hv_boost_problem})
  return()
endif()

include(CMakeFindDependencyMacro)
find_dependency(Threads)
if(NOT TARGET boost_hv::boost_hv)
  include(${CMAKE_CURRENT_LIST_DIR}/boost_hv-targets.cmake)
  target_link_libraries(boost_hv::boost_hv INTERFACE ${boost_hv_boost_targets})
endif()
