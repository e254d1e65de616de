add_library(test_main OBJECT main.cpp)
target_link_libraries(test_main PUBLIC Boost::headers)
target_compile_definitions(test_main PUBLIC BOOST_TEST_NO_LIB)
if(NOT MSVC)
  target_compile_options(test_main PRIVATE -O0)  # Optimising it takes longer than it ever runs.
endif()

include(units.cmake)

# Optimises a target less than the default, unless the user has chosen a level.
function(lower_level target level)
  if(NOT MSVC AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O")
    target_compile_options(${target} PRIVATE ${level})
  endif()
endfunction()

function(add_test_program name)
  add_program(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE test_main)
  if(name STREQUAL "visibility_test")
    lower_level(${name} -O0)  # It draws only small graphs.
  elseif(NOT name MATCHES "^stream")  # The hashes keep the default level.
    lower_level(${name} -O1)
  endif()
endfunction()

set(BOOST_HV_TESTS "" CACHE STRING "Build only these unit tests, such as link;stream*")
option(BOOST_HV_TEST_MISTAKES "Test the programs that must not compile" ON)

set(patterns ${BOOST_HV_TESTS})
if(NOT patterns)
  set(patterns *)
endif()
set(tests "")
foreach(pattern IN LISTS patterns)
  file(GLOB found RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS ${pattern}_test.cpp)
  if(NOT found AND NOT pattern MATCHES "\\*")
    message(FATAL_ERROR "There is no test/${pattern}_test.cpp")
  endif()
  list(APPEND tests ${found})
endforeach()
list(TRANSFORM tests REPLACE "_test.cpp$" "")
list(REMOVE_DUPLICATES tests)
list(REMOVE_ITEM tests distributed)  # It runs under MPI, below.
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  list(REMOVE_ITEM tests memory page_hints)
endif()
add_unit_tests(${tests})

if(TARGET visibility_test)
  add_library(shared_library SHARED shared_library.cpp)
  target_link_libraries(shared_library PRIVATE boost_hv::boost_hv)
  lower_level(shared_library -O0)
  target_link_libraries(visibility_test PRIVATE shared_library)
  set_target_properties(shared_library visibility_test PROPERTIES CXX_VISIBILITY_PRESET hidden
                                                                  VISIBILITY_INLINES_HIDDEN ON)
endif()
if(stream_program)
  target_sources(${stream_program} PRIVATE second_unit.cpp)
  target_compile_definitions(${stream_program} PRIVATE PACKAGE_VERSION="${PROJECT_VERSION}")
  include(vector_paths.cmake)
endif()
if(BOOST_HV_TESTS)
  return()
endif()

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  foreach(name heap_hints no_page_hints)
    add_test_program(${name}_test page_hints_test.cpp)
    target_compile_definitions(${name}_test PRIVATE BOOST_HV_HEAP_HINTS)
    add_test(NAME ${name} COMMAND ${name}_test)
  endforeach()
  target_compile_definitions(no_page_hints_test PRIVATE BOOST_HV_NO_PAGE_HINTS)
  add_subdirectory(benchmark)
endif()

# plfit is GPL: it is linked into this one test program, for comparison only.
find_library(PLFIT_LIBRARY plfit)
if(PLFIT_LIBRARY)
  target_link_libraries(${fit_power_law_program} PRIVATE ${PLFIT_LIBRARY})
  target_compile_definitions(${fit_power_law_program} PRIVATE HAVE_PLFIT)
  add_test(NAME plfit COMMAND ${fit_power_law_program}
                              --run_test=fit_power_law_test/agrees_with_plfit)
endif()

function(add_mpi_test name ranks program)
  add_test(NAME ${name} COMMAND ${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG} ${ranks}
                                ${MPIEXEC_PREFLAGS} $<TARGET_FILE:${program}>)
  set_tests_properties(${name} PROPERTIES TIMEOUT 300 RUN_SERIAL ON)
endfunction()

if(TARGET parallel_bgl)
  add_test_program(distributed_test distributed_test.cpp)
  target_link_libraries(distributed_test PRIVATE parallel_bgl)
  foreach(ranks 1 2 3 4)
    add_mpi_test(distributed_${ranks} ${ranks} distributed_test)
  endforeach()
endif()

if(BOOST_HV_TEST_MISTAKES)
  add_program(no_mistake mistakes.cpp)
  add_test(NAME no_mistake COMMAND no_mistake)
endif()
if(BOOST_HV_TEST_MISTAKES AND NOT MSVC)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS mistakes.cpp)
  get_target_property(boost_includes Boost::headers INTERFACE_INCLUDE_DIRECTORIES)
  list(REMOVE_ITEM boost_includes ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
  file(STRINGS mistakes.cpp mistakes REGEX "MISTAKE_[A-Z_]+\\) +// ")
  foreach(line IN LISTS mistakes)
    string(REGEX MATCH "(MISTAKE_[A-Z_]+)\\) +// (.*)" line "${line}")
    string(TOLOWER ${CMAKE_MATCH_1} name)
    set(includes ${PROJECT_SOURCE_DIR} ${boost_includes})
    add_test(NAME ${name}
             COMMAND ${CMAKE_COMMAND} -DCOMPILER=${CMAKE_CXX_COMPILER} "-DINCLUDES=${includes}"
                     "-DFLAGS=${CMAKE_CXX_FLAGS} -std=c++${CMAKE_CXX_STANDARD}"
                     -DMISTAKE=${CMAKE_MATCH_1} "-DWORDS=${CMAKE_MATCH_2}"
                     -P ${CMAKE_CURRENT_SOURCE_DIR}/expect_error.cmake)
  endforeach()
endif()

# Debian's Python packages belong to the system's interpreter, which need not be first on the PATH.
function(has_networkx result python)
  execute_process(COMMAND ${python} -c "import networkx, pydot" RESULT_VARIABLE status ERROR_QUIET)
  if(NOT status EQUAL 0)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()
if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.25)
  find_program(NETWORKX_PYTHON python3 VALIDATOR has_networkx)
endif()
if(NETWORKX_PYTHON)
  add_test(NAME docs COMMAND ${NETWORKX_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/check_docs.py)
endif()

if(BOOST_HV_BUILD_EXAMPLES)
  include(examples.cmake)
  file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/example/*.cpp)
  add_lint_unit(examples_unit ${examples})
endif()
