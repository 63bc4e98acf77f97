# An ordinary Direct3D 9 application. It reaches the libraries only through their public API.
if(WIN32 AND CMAKE_SIZEOF_VOID_P EQUAL 8)
    return()
endif()

reglaze_sources(sources .)
add_executable(reglaze_demo ${sources})
target_link_libraries(reglaze_demo PRIVATE reglaze_client reglaze_png_writer)
# Painting the sky is too slow without optimisation.
target_compile_options(reglaze_demo PRIVATE -O2)
set_target_properties(reglaze_demo PROPERTIES OUTPUT_NAME reglaze-demo RUNTIME_OUTPUT_DIRECTORY "${REGLAZE_DIST}/demo")
if(WIN32)
    target_link_libraries(reglaze_demo PRIVATE -ld3d9)
else()
    target_link_libraries(reglaze_demo PRIVATE reglaze_d3d9)
    set_target_properties(reglaze_demo PROPERTIES BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH "$ORIGIN/../lib")
endif()
