# A library apart, which knows no OpenGL, because the settings and the reglaze command use it too.
reglaze_sources(sources host)
add_library(reglaze_host STATIC ${sources})
target_link_libraries(reglaze_host PUBLIC reglaze_fmt)

reglaze_sources(sources commands driver rendering recording)
add_library(reglaze_gl_backend STATIC ${sources})
target_link_libraries(reglaze_gl_backend PUBLIC reglaze_host reglaze_shader_translate PRIVATE reglaze_glad)
set_source_files_properties(rendering/preloader.cpp PROPERTIES COMPILE_DEFINITIONS REGLAZE_VERSION="${PROJECT_VERSION}")

if(WIN32)
    target_link_libraries(reglaze_host PUBLIC ntdll)
else()
    target_link_libraries(reglaze_host PUBLIC Threads::Threads)
    target_link_libraries(reglaze_gl_backend PUBLIC glfw)
endif()
