# A library apart, because the reglaze command reads settings too.
reglaze_sources(sources settings)
add_library(reglaze_settings STATIC ${sources})
target_link_libraries(reglaze_settings PUBLIC reglaze_host)

reglaze_sources(sources adapter com device draw formats platform presentation resources shaders state)
add_library(reglaze_d3d9_core STATIC ${sources})
target_link_libraries(reglaze_d3d9_core PUBLIC reglaze_settings reglaze_gl_backend reglaze_direct3d_headers)
if(WIN32)
    target_link_libraries(reglaze_d3d9_core PUBLIC dxguid winmm)
endif()

reglaze_sources(entry_points exports)
reglaze_api_library(d3d9 ${entry_points})
