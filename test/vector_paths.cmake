# The recorded hashes again, on each path of the vector loops. The path is chosen when the program
# starts, so nothing is compiled twice.
target_sources(${stream_program} PRIVATE force_vector_path.cpp)
set(paths avx2 avx512)
if(NOT CMAKE_CROSSCOMPILING)  # An emulator is slow, and the other tests take its plain path.
  list(APPEND paths plain)
endif()
foreach(path IN LISTS paths)
  add_test(NAME stream_on_${path} COMMAND ${stream_program})
  set_tests_properties(stream_on_${path} PROPERTIES ENVIRONMENT BOOST_HV_TEST_PATH=${path}
                                                    SKIP_RETURN_CODE 77)
endforeach()

foreach(name no_simd no_avx512)
  string(TOUPPER BOOST_HV_${name} macro)
  add_program(${name}_test simd_macros.cpp)
  target_compile_definitions(${name}_test PRIVATE ${macro})
  add_test(NAME ${name} COMMAND ${name}_test)
endforeach()
