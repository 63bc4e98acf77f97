reglaze_sources(sources adapter com device draw formats platform presentation resources settings shaders state)
add_library(reglaze_d3d9_core STATIC ${sources})
target_link_libraries(reglaze_d3d9_core PUBLIC reglaze_gl_backend reglaze_direct3d_headers)

reglaze_sources(entry_points exports)
if(entry_points)
    reglaze_api_library(d3d9 ${entry_points})
endif()
