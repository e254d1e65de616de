add_library(test_main OBJECT main.cpp)
target_link_libraries(test_main PUBLIC Boost::headers)
target_compile_definitions(test_main PUBLIC BOOST_TEST_NO_LIB)
if(NOT MSVC)
  target_compile_options(test_main PRIVATE -O0)  # Optimising it takes longer than it ever runs.
endif()

function(add_test_program name)
  add_program(${name}_test ${name}_test.cpp ${ARGN})
  target_link_libraries(${name}_test PRIVATE test_main)
  # Compiling takes longer than running. The hashes and the examples keep the default level.
  if(NOT MSVC AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O"
     AND NOT name MATCHES "^stream")
    target_compile_options(${name}_test PRIVATE -O1)
  endif()
endfunction()

set(BOOST_HV_TESTS "" CACHE STRING "Build only these unit tests, such as stream;link")
file(GLOB tests RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *_test.cpp)
list(TRANSFORM tests REPLACE "_test.cpp$" "")
list(REMOVE_ITEM tests distributed memory page_hints)  # These need MPI or Linux.
if(BOOST_HV_TESTS)
  set(tests ${BOOST_HV_TESTS})
endif()
foreach(name IN LISTS tests)
  add_test_program(${name})
  add_test(NAME ${name} COMMAND ${name}_test)
endforeach()
if(TARGET visibility_test)
  add_library(shared_library SHARED shared_library.cpp)
  target_link_libraries(shared_library PRIVATE boost_hv::boost_hv)
  target_link_libraries(visibility_test PRIVATE shared_library)
  set_target_properties(shared_library visibility_test PROPERTIES CXX_VISIBILITY_PRESET hidden
                                                                  VISIBILITY_INLINES_HIDDEN ON)
endif()
if(TARGET stream_test)
  target_sources(stream_test PRIVATE second_unit.cpp)
  target_compile_definitions(stream_test PRIVATE PACKAGE_VERSION="${PROJECT_VERSION}")
endif()
if(BOOST_HV_TESTS)
  return()
endif()

# The recorded hashes again, through the portable loops alone.
add_program(stream_no_simd_test stream_test.cpp stream_space_test.cpp second_unit.cpp)
target_link_libraries(stream_no_simd_test PRIVATE test_main)
target_compile_definitions(stream_no_simd_test PRIVATE BOOST_HV_NO_SIMD
                                                       PACKAGE_VERSION="${PROJECT_VERSION}")
add_test(NAME stream_no_simd COMMAND stream_no_simd_test)

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_test_program(memory)
  add_test_program(page_hints)
  add_program(no_page_hints_test page_hints_test.cpp)
  target_link_libraries(no_page_hints_test PRIVATE test_main)
  target_compile_definitions(no_page_hints_test PRIVATE BOOST_HV_NO_PAGE_HINTS)
  foreach(name memory page_hints no_page_hints)
    add_test(NAME ${name} COMMAND ${name}_test)
  endforeach()
  add_subdirectory(benchmark)
endif()

# plfit is GPL: it is linked into this one test, for comparison only.
find_library(PLFIT_LIBRARY plfit)
if(PLFIT_LIBRARY)
  target_link_libraries(fit_power_law_test PRIVATE ${PLFIT_LIBRARY})
  target_compile_definitions(fit_power_law_test PRIVATE HAVE_PLFIT)
  add_test(NAME plfit COMMAND fit_power_law_test --run_test=agrees_with_plfit)
endif()

function(add_mpi_test name ranks program)
  add_test(NAME ${name} COMMAND ${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG} ${ranks}
                                ${MPIEXEC_PREFLAGS} $<TARGET_FILE:${program}>)
  set_tests_properties(${name} PROPERTIES TIMEOUT 300 RUN_SERIAL ON)
endfunction()

if(TARGET parallel_bgl)
  add_test_program(distributed)
  target_link_libraries(distributed_test PRIVATE parallel_bgl)
  foreach(ranks 1 2 3 4)
    add_mpi_test(distributed_${ranks} ${ranks} distributed_test)
  endforeach()
endif()

add_program(no_mistake mistakes.cpp)
add_test(NAME no_mistake COMMAND no_mistake)
if(NOT MSVC)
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
endif()
