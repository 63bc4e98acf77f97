# CPack reads this once for each kind of package.

set(components linux)
if(CPACK_GENERATOR STREQUAL ZIP)
    set(components windows)
    set(CPACK_PACKAGE_FILE_NAME reglaze-${CPACK_PACKAGE_VERSION}-windows)
elseif(CPACK_GENERATOR STREQUAL TGZ)
    list(APPEND components bundled)
    set(CPACK_PACKAGE_FILE_NAME reglaze-${CPACK_PACKAGE_VERSION}-linux-x86_64)
elseif(CPACK_GENERATOR STREQUAL DEB)
    list(APPEND components debian)
endif()
set(CPACK_INSTALL_CMAKE_PROJECTS "")
foreach(component ${components})
    list(APPEND CPACK_INSTALL_CMAKE_PROJECTS "${CPACK_REGLAZE_BUILD}" Reglaze ${component} /)
endforeach()

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION otherosfs)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# Loaded at run time, so dpkg-shlibdeps does not see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libegl1, libgl1")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS wine)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Drop-in d3d8.dll and d3d9.dll for games under Wine, the reglaze command that
installs them, and native libraries and headers for source ports.")
