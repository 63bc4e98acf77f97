# glslang and SPIRV-Cross, linked statically. Their packages do not find what they depend on.
find_package(Threads REQUIRED)
foreach(package SPIRV-Tools SPIRV-Tools-opt SPIRV-Tools-link glslang)
    find_package(${package} CONFIG REQUIRED)
endforeach()
foreach(part core glsl hlsl msl cpp reflect c)
    find_package(spirv_cross_${part} CONFIG REQUIRED)
endforeach()

add_library(reglaze_shader_libraries INTERFACE)
target_link_libraries(reglaze_shader_libraries INTERFACE
    glslang::SPIRV glslang::glslang-default-resource-limits SPIRV-Tools spirv-cross-c)
