reglaze_sources(sources .)
reglaze_test(assembly_tests SOURCES ${sources} LIBRARIES reglaze_shader_translate)
