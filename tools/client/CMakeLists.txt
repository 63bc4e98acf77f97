# What our programs that draw through Direct3D 9 share: the demo, the probe, the benchmark and the tests.
reglaze_sources(sources .)
add_library(reglaze_client STATIC ${sources})
target_link_libraries(reglaze_client PUBLIC reglaze_fmt reglaze_direct3d_headers PRIVATE reglaze_shader_translate)
if(NOT WIN32)
    target_link_libraries(reglaze_client PRIVATE glfw)
endif()
