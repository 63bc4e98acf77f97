if(WIN32)
    return()
endif()
option(REGLAZE_BUILD_FUZZERS "Build the libFuzzer targets, with ASan and UBSan (needs clang)" OFF)

set(fuzzers assembler decoder)
if(NOT REGLAZE_BUILD_FUZZERS)
    # Compiled all the same, so that they keep up with the code.
    list(TRANSFORM fuzzers APPEND _fuzzer.cpp)
    add_library(reglaze_fuzzer_sources OBJECT ${fuzzers} properties.cpp)
    target_link_libraries(reglaze_fuzzer_sources PRIVATE reglaze_shader_translate)
    target_compile_options(reglaze_fuzzer_sources PRIVATE -O0)
    return()
endif()

target_compile_options(reglaze_shader_translate PUBLIC
    -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
target_link_options(reglaze_shader_translate INTERFACE -fsanitize=address,undefined)
foreach(name ${fuzzers})
    add_executable(${name}_fuzzer ${name}_fuzzer.cpp properties.cpp)
    target_link_libraries(${name}_fuzzer PRIVATE reglaze_shader_translate)
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
endforeach()
target_sources(decoder_fuzzer PRIVATE ../shader_proofs/random/keys.cpp)
