# Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

cmake_minimum_required(VERSION 3.16...3.31)
project(boost_hv VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Hidden-variable random graphs for the Boost Graph Library")

string(COMPARE EQUAL "${PROJECT_SOURCE_DIR}" "${CMAKE_SOURCE_DIR}" is_top_level)
option(BOOST_HV_INSTALL "Generate boost_hv's install rules" ${is_top_level})

set(cmake_files boost_hv/detail/cmake)
include(${cmake_files}/boost_hv-boost.cmake NO_POLICY_SCOPE)
if(boost_hv_boost_problem)
  message(FATAL_ERROR ${boost_hv_boost_problem})
endif()
find_package(Threads REQUIRED)

add_library(boost_hv INTERFACE)
add_library(boost_hv::boost_hv ALIAS boost_hv)
target_include_directories(boost_hv INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(boost_hv INTERFACE cxx_std_17)
# The installed package looks for Boost again, where it is used.
target_link_libraries(boost_hv INTERFACE "$<BUILD_INTERFACE:${boost_hv_boost_targets}>" Threads::Threads)

if(BOOST_HV_INSTALL)
  include(GNUInstallDirs)
  include(CMakePackageConfigHelpers)
  set(config_dir ${CMAKE_INSTALL_DATADIR}/cmake/boost_hv)
  set(version_file ${PROJECT_BINARY_DIR}/boost_hv-config-version.cmake)
  write_basic_package_version_file(${version_file} COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
  install(DIRECTORY boost_hv DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} PATTERN cmake EXCLUDE)
  install(TARGETS boost_hv EXPORT boost_hv-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT boost_hv-targets NAMESPACE boost_hv:: DESTINATION ${config_dir})
  install(FILES ${cmake_files}/boost_hv-boost.cmake ${cmake_files}/boost_hv-config.cmake
                ${version_file} DESTINATION ${config_dir})
  install(FILES LICENSE README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/boost_hv)
  install(DIRECTORY doc DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/boost_hv)
endif()

if(NOT is_top_level)
  return()
endif()

set(CPACK_GENERATOR TGZ DEB)
set(CPACK_PACKAGE_FILE_NAME boost_hv-${PROJECT_VERSION})
set(CPACK_PACKAGE_CONTACT "The boost_hv authors")
set(CPACK_DEBIAN_PACKAGE_NAME libboost-hv-dev)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_ARCHITECTURE all)
set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libboost-dev (>= 1.74) | libboost1.81-dev")
include(CPack)

option(BUILD_TESTING "Build the tests" ON)
option(BOOST_HV_BUILD_EXAMPLES "Build the examples" ON)
if(BUILD_TESTING OR BOOST_HV_BUILD_EXAMPLES)
  include(example/programs.cmake)
endif()
if(BOOST_HV_BUILD_EXAMPLES)
  add_subdirectory(example)
endif()
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(test)
endif()
