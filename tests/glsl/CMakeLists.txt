reglaze_sources(sources .)
reglaze_test(glsl_tests SOURCES ${sources} LIBRARIES reglaze_shader_translate)
