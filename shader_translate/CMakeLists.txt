reglaze_sources(sources .)
add_library(reglaze_shader_translate STATIC ${sources})
target_link_libraries(reglaze_shader_translate PUBLIC reglaze_fmt)
