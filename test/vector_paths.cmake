# The recorded hashes again, through the portable loops alone.
add_program(stream_no_simd_test stream_test.cpp stream_space_test.cpp second_unit.cpp)
target_link_libraries(stream_no_simd_test PRIVATE test_main)
target_compile_definitions(stream_no_simd_test PRIVATE BOOST_HV_NO_SIMD
                                                       PACKAGE_VERSION="${PROJECT_VERSION}")
add_test(NAME stream_no_simd COMMAND stream_no_simd_test)
