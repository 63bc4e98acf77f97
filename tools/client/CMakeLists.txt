# The demo, the probe, the benchmark and the tests share this code for drawing through Direct3D 9.
reglaze_sources(sources .)
add_library(reglaze_client STATIC ${sources})
target_link_libraries(reglaze_client PUBLIC reglaze_fmt reglaze_direct3d_headers PRIVATE reglaze_shader_translate)
if(NOT WIN32)
    target_link_libraries(reglaze_client PRIVATE glfw)
endif()
