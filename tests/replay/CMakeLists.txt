if(NOT TARGET reglaze_replay)
    return()
endif()
find_package(PkgConfig REQUIRED)
pkg_check_modules(REGLAZE_BROTLI_ENCODER REQUIRED IMPORTED_TARGET libbrotlienc)

reglaze_test(replay_tests
    SOURCES trace_writer.cpp recording.cpp reader.cpp player.cpp runs.cpp
    LIBRARIES reglaze_replay PkgConfig::REGLAZE_DECOMPRESSORS PkgConfig::REGLAZE_BROTLI_ENCODER)
target_compile_definitions(replay_tests PRIVATE REGLAZE_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")

if(REGLAZE_BUILD_FUZZERS)
    target_compile_options(reglaze_trace PUBLIC -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
    target_link_options(reglaze_trace INTERFACE -fsanitize=address,undefined)
    add_executable(reader_fuzzer reader_fuzzer.cpp)
    target_link_options(reader_fuzzer PRIVATE -fsanitize=fuzzer)
else()
    # Compiled all the same, so that it keeps up with the reader.
    add_library(reader_fuzzer OBJECT reader_fuzzer.cpp)
endif()
target_link_libraries(reader_fuzzer PRIVATE reglaze_trace)
