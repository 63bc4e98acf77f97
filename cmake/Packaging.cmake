# What a port finds (the CMake package and pkg-config files), what is installed, and the packages made from that.
# The native build packs the DLLs too, from where the Windows builds have put them.

include(CMakePackageConfigHelpers)
include("${CMAKE_CURRENT_LIST_DIR}/package/Notices.cmake")
set(templates "${CMAKE_CURRENT_LIST_DIR}/package")

# Written by hand and not by install(EXPORT), so that the same files serve the build's dist folder and every package.
set(package_folder "${REGLAZE_DIST}/lib/cmake/Reglaze")
configure_file("${templates}/ReglazeConfig.cmake.in" "${package_folder}/ReglazeConfig.cmake" @ONLY)
write_basic_package_version_file("${package_folder}/ReglazeConfigVersion.cmake" COMPATIBILITY SameMajorVersion)
foreach(version 8 9)
    configure_file("${templates}/reglaze.pc.in" "${REGLAZE_DIST}/lib/pkgconfig/reglaze-d3d${version}.pc" @ONLY)
endforeach()

if(NOT PROJECT_IS_TOP_LEVEL OR NOT REGLAZE_BUILD_TOOLS)
    return()
endif()

set(documents "${PROJECT_BINARY_DIR}/documents")
reglaze_write_notices("${documents}/THIRD-PARTY-NOTICES.txt")
configure_file("${templates}/windows-readme.txt.in" "${documents}/README.txt" @ONLY NEWLINE_STYLE CRLF)
install(CODE "execute_process(COMMAND \"$<TARGET_FILE:reglaze>\" settings OUTPUT_FILE \"${documents}/reglaze.conf\"
    COMMAND_ERROR_IS_FATAL ANY)" ALL_COMPONENTS)
set(with_every_package "${documents}/reglaze.conf" "${documents}/THIRD-PARTY-NOTICES.txt")

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME linux)
install(TARGETS reglaze reglaze_d3d8 reglaze_d3d9 RUNTIME DESTINATION bin LIBRARY DESTINATION lib)
install(DIRECTORY "${REGLAZE_DIST}/include" DESTINATION .)
install(DIRECTORY "${REGLAZE_DIST}/lib/cmake" "${REGLAZE_DIST}/lib/pkgconfig" DESTINATION lib)
install(TARGETS reglaze_probe RUNTIME DESTINATION lib/reglaze/probe)
install(FILES "${REGLAZE_DIST}/probe/probe32.exe" "${REGLAZE_DIST}/probe/probe64.exe"
    DESTINATION lib/reglaze/probe OPTIONAL)
install(FILES README.md LICENSE ${with_every_package} DESTINATION share/doc/reglaze)
install(FILES CONTRIBUTING.md DESTINATION share/doc/reglaze OPTIONAL)
install(FILES LICENSE DESTINATION share/doc/reglaze RENAME copyright COMPONENT debian EXCLUDE_FROM_ALL)
install(DIRECTORY docs DESTINATION share/doc/reglaze)
install(DIRECTORY tools/examples/glfw DESTINATION share/doc/reglaze/tools/examples)

# Few desktops have these, and a tarball cannot ask for them. Only our own programs look in that folder.
foreach(name libglfw.so.3 libsnappy.so.1)
    find_library(REGLAZE_BUNDLED_${name} ${name})
    if(REGLAZE_BUNDLED_${name})
        file(REAL_PATH "${REGLAZE_BUNDLED_${name}}" library)
        install(FILES "${library}" DESTINATION lib/reglaze/bundled RENAME ${name} COMPONENT bundled EXCLUDE_FROM_ALL)
    endif()
endforeach()

install(FILES "${documents}/README.txt" ${with_every_package} DESTINATION . COMPONENT windows EXCLUDE_FROM_ALL)
install(FILES LICENSE DESTINATION . RENAME LICENSE.txt COMPONENT windows EXCLUDE_FROM_ALL)
install(FILES "${REGLAZE_DIST}/probe/probe32.exe" DESTINATION . RENAME reglaze-check.exe
    COMPONENT windows EXCLUDE_FROM_ALL)
install(FILES "${REGLAZE_DIST}/probe/probe64.exe" DESTINATION . RENAME reglaze-check64.exe
    COMPONENT windows EXCLUDE_FROM_ALL)
foreach(dll x32/d3d8.dll x32/d3d9.dll x64/d3d9.dll)
    cmake_path(GET dll PARENT_PATH folder)
    install(FILES "${REGLAZE_DIST}/${dll}" DESTINATION lib/reglaze/${folder} OPTIONAL)
    install(FILES "${REGLAZE_DIST}/${dll}" DESTINATION ${folder} COMPONENT windows EXCLUDE_FROM_ALL)
endforeach()

set(CPACK_GENERATOR ZIP TGZ DEB)
set(CPACK_PACKAGE_NAME reglaze)
set(CPACK_PACKAGE_CONTACT "The Reglaze project")
set(CPACK_MONOLITHIC_INSTALL ON)
set(CPACK_REGLAZE_BUILD "${PROJECT_BINARY_DIR}")
set(CPACK_STRIP_FILES ON)
set(CPACK_PROJECT_CONFIG_FILE "${templates}/PackageKinds.cmake")
include(CPack)
