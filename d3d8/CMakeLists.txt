# 64-bit Windows never had Direct3D 8.
if(WIN32 AND CMAKE_SIZEOF_VOID_P EQUAL 8)
    return()
endif()

reglaze_sources(sources adapter com device resources shaders)
add_library(reglaze_d3d8_core STATIC ${sources})
target_link_libraries(reglaze_d3d8_core PUBLIC reglaze_d3d9_core)

reglaze_sources(entry_points exports)
reglaze_api_library(d3d8 ${entry_points})
