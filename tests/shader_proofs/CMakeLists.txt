# glslang and SPIRV-Cross are native only.
if(WIN32 OR NOT TARGET reglaze_commands)
    return()
endif()
reglaze_sources(sources .)
reglaze_test(shader_proof_tests SOURCES ${sources}
    LIBRARIES reglaze_harness reglaze_d3d8 reglaze_d3d9 reglaze_commands)
