if(WIN32 AND CMAKE_SIZEOF_VOID_P EQUAL 8)
    return()
endif()

# A library apart, because tests/draw_path counts the work that these scenes cause.
reglaze_sources(sources scenes)
add_library(reglaze_bench_scenes STATIC ${sources})
target_link_libraries(reglaze_bench_scenes PUBLIC reglaze_client)

reglaze_sources(sources draws)
add_executable(reglaze_draw_bench ${sources})
target_link_libraries(reglaze_draw_bench PRIVATE reglaze_bench_scenes)
set_target_properties(reglaze_draw_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bench")
if(WIN32)
    target_link_libraries(reglaze_draw_bench PRIVATE -ld3d9 reglaze_glad)
else()
    target_link_libraries(reglaze_draw_bench PRIVATE reglaze_d3d9)

    add_executable(reglaze_shader_bench shader_bench.cpp)
    target_link_libraries(reglaze_shader_bench PRIVATE reglaze_gl_backend reglaze_glad)
    set_target_properties(reglaze_shader_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bench")
endif()
